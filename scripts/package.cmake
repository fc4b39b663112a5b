# Two Debian packages: the program, and the engine as a library. Build them with scripts/package.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME ghostwalk)
set(CPACK_PACKAGE_CONTACT "The Ghostwalk developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME ghostwalk)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "A desktop tool for teaching the algorithm, with exact values and exports for slides.")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
# Graphviz loads its layouts at run time, and some releases package them apart from the library.
# Qt loads its Wayland plug-in at run time too, and a lesson KaTeX and rsvg-convert.
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "fonts-inter, fonts-dejavu-core, graphviz, qtwayland5, libjs-katex, fonts-katex, librsvg2-bin")

set(CPACK_DEBIAN_ENGINE_PACKAGE_NAME libghostwalk-dev)
set(CPACK_DEBIAN_ENGINE_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_ENGINE_DESCRIPTION "The algorithm as a C++20 library, with a CMake package.")
set(CPACK_DEBIAN_ENGINE_PACKAGE_DEPENDS "libfmt-dev, libglpk-dev, libgmp-dev, libgraphviz-dev, libexpat1-dev, libutf8proc-dev")
include(CPack)

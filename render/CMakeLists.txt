pkg_check_modules(GVC REQUIRED IMPORTED_TARGET libgvc)
find_library(CLIPPER_LIBRARY polyclipping REQUIRED)

# Everything in resources/ and samples/ is compiled in, so the program finds it from any folder.
file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.md ${PROJECT_SOURCE_DIR}/resources/*.html
     ${PROJECT_SOURCE_DIR}/resources/*.qss ${PROJECT_SOURCE_DIR}/resources/*.png ${PROJECT_SOURCE_DIR}/docs/paper.md)
file(GLOB samples CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/samples/*)
set(entries "")
foreach(path IN LISTS resources)
  get_filename_component(name ${path} NAME)
  string(APPEND entries "<file alias=\"${name}\">${path}</file>\n")
endforeach()
foreach(name IN LISTS samples)
  string(APPEND entries "<file alias=\"${name}\">${PROJECT_SOURCE_DIR}/${name}</file>\n")
endforeach()
file(CONFIGURE OUTPUT resources.qrc CONTENT "<RCC><qresource>\n${entries}</qresource></RCC>\n")
qt5_add_resources(compiled_resources ${CMAKE_CURRENT_BINARY_DIR}/resources.qrc)
set_source_files_properties(${compiled_resources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ghostwalk_render STATIC ${sources} ${compiled_resources})
target_compile_definitions(ghostwalk_render PUBLIC QT_NO_KEYWORDS)
target_link_libraries(ghostwalk_render PUBLIC ghostwalk_engine Qt5::Gui PRIVATE PkgConfig::GVC ${CLIPPER_LIBRARY})
target_precompile_headers(ghostwalk_render PRIVATE <QFont> <QPainter> <fmt/format.h> <functional> <map> <stop_token> <variant>)

pkg_check_modules(GVC REQUIRED IMPORTED_TARGET libgvc)
pkg_check_modules(MD4C REQUIRED IMPORTED_TARGET md4c md4c-html)
pkg_check_modules(DUKTAPE REQUIRED IMPORTED_TARGET duktape)
pkg_check_modules(QPDF REQUIRED IMPORTED_TARGET libqpdf>=11)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
find_library(CLIPPER_LIBRARY polyclipping REQUIRED)
# Read when the first formula is set.
find_file(GHOSTWALK_KATEX_SCRIPT katex.min.js PATH_SUFFIXES share/javascript/katex REQUIRED)
find_path(GHOSTWALK_KATEX_FONTS KaTeX_Main-Regular.ttf PATH_SUFFIXES share/fonts/truetype/katex REQUIRED)

# The player's modules become one script, since the page is one file.
find_program(ESBUILD esbuild REQUIRED)
set(player ${PROJECT_SOURCE_DIR}/resources/player)
set(script ${CMAKE_CURRENT_BINARY_DIR}/page.js)
file(GLOB_RECURSE modules CONFIGURE_DEPENDS ${player}/*.ts)
add_custom_command(OUTPUT ${script} DEPENDS ${modules} WORKING_DIRECTORY ${player}
                   COMMAND ${ESBUILD} main.ts --bundle --target=es2021 --log-level=warning --outfile=${script})

# Everything in resources/ and samples/ is compiled in, so the program finds it from any folder.
file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.md
     ${PROJECT_SOURCE_DIR}/resources/*.qss ${PROJECT_SOURCE_DIR}/resources/*.png ${PROJECT_SOURCE_DIR}/docs/paper.md)
file(GLOB_RECURSE samples CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/samples/*)
set(entries "")
foreach(path IN LISTS resources)
  get_filename_component(name ${path} NAME)
  string(APPEND entries "<file alias=\"${name}\">${path}</file>\n")
endforeach()
foreach(path ${player}/page.html ${player}/page.css ${script})
  get_filename_component(name ${path} NAME)
  string(APPEND entries "<file alias=\"player/${name}\">${path}</file>\n")
endforeach()
foreach(name IN LISTS samples)
  string(APPEND entries "<file alias=\"${name}\">${PROJECT_SOURCE_DIR}/${name}</file>\n")
endforeach()
file(CONFIGURE OUTPUT resources.qrc CONTENT "<RCC><qresource>\n${entries}</qresource></RCC>\n")
qt5_add_resources(compiled_resources ${CMAKE_CURRENT_BINARY_DIR}/resources.qrc)

# ghostwalk_part(FOLDER LIBRARIES...) makes a folder a library that may use the libraries named.
function(ghostwalk_part folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(ghostwalk_${folder} STATIC ${sources})
  ghostwalk_unit(ghostwalk_${folder} ${folder} . ${sources})
  target_compile_definitions(ghostwalk_${folder} PUBLIC QT_NO_KEYWORDS)
  target_link_libraries(ghostwalk_${folder} PUBLIC ${ARGN})
  ghostwalk_link_alone(ghostwalk_${folder})
endfunction()

ghostwalk_part(scene ghostwalk_engine Qt5::Core)
ghostwalk_part(teaching ghostwalk_scene Qt5::Gui PkgConfig::MD4C)
ghostwalk_part(drawing ghostwalk_scene Qt5::Gui PkgConfig::GVC PkgConfig::DUKTAPE PkgConfig::QPDF ${CLIPPER_LIBRARY})
target_compile_definitions(ghostwalk_drawing PRIVATE GHOSTWALK_KATEX_SCRIPT="${GHOSTWALK_KATEX_SCRIPT}"
                           GHOSTWALK_KATEX_FONTS="${GHOSTWALK_KATEX_FONTS}")
ghostwalk_part(publish ghostwalk_teaching ghostwalk_drawing PkgConfig::ZIP)
qt5_wrap_cpp(moc publish/lesson_objects.h TARGET ghostwalk_publish)
target_sources(ghostwalk_publish PRIVATE ${moc})
target_sources(ghostwalk_teaching PRIVATE ${compiled_resources})
set_source_files_properties(${compiled_resources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
ghostwalk_optimise_lightly(ghostwalk_teaching)
ghostwalk_optimise_lightly(ghostwalk_publish)

# Everything but main() is a library, so that the tests drive the real window and command line.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS */*.cpp */*.h)
add_library(ghostwalk_app STATIC ${sources})
ghostwalk_unit(ghostwalk_app app . ${sources} ${CMAKE_CURRENT_BINARY_DIR}/ghostwalk_app_autogen/mocs_compilation.cpp)
ghostwalk_optimise_lightly(ghostwalk_app)
# Told of the compiler’s macros, Qt 5’s moc reads the C++20 parts of the standard headers and fails.
set_target_properties(ghostwalk_app PROPERTIES AUTOMOC ON AUTOMOC_COMPILER_PREDEFINES OFF)
target_compile_definitions(ghostwalk_app PRIVATE GHOSTWALK_VERSION="${PROJECT_VERSION}")
target_link_libraries(ghostwalk_app PUBLIC ghostwalk_publish Qt5::Widgets)

add_executable(ghostwalk main.cpp)
target_link_libraries(ghostwalk PRIVATE ghostwalk_app)
set_target_properties(ghostwalk PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set(resources ${PROJECT_SOURCE_DIR}/resources)
install(TARGETS ghostwalk COMPONENT program)
install(FILES ${resources}/ghostwalk.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications COMPONENT program)
install(FILES ${resources}/ghostwalk.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps COMPONENT program)
install(FILES ${resources}/ghostwalk.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/128x128/apps COMPONENT program)
install(FILES ${resources}/ghostwalk.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/samples
        DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ghostwalk COMPONENT program)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md ${PROJECT_SOURCE_DIR}/CITATION.cff
        DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ghostwalk COMPONENT program)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/ghostwalk RENAME copyright COMPONENT program)

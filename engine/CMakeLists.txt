find_package(Boost 1.74 REQUIRED)
find_package(EXPAT REQUIRED)
find_package(fmt 8 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(Threads REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
pkg_check_modules(GMP REQUIRED gmpxx)
pkg_check_modules(CGRAPH REQUIRED libcgraph)
pkg_check_modules(UTF8PROC REQUIRED libutf8proc)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ghostwalk_engine STATIC ${sources})
ghostwalk_unit(ghostwalk_engine algorithms . ${sources})
ghostwalk_unit(ghostwalk_engine formats /formats/ ${sources})
ghostwalk_inline_freely(ghostwalk_engine)
add_library(Ghostwalk::engine ALIAS ghostwalk_engine)
set_target_properties(ghostwalk_engine PROPERTIES EXPORT_NAME engine)
# Boost 1.74 otherwise names std::unary_function, which libc++ has removed.
target_compile_definitions(ghostwalk_engine PRIVATE BOOST_NO_CXX98_FUNCTION_BASE=)
target_compile_features(ghostwalk_engine PUBLIC cxx_std_20)
target_include_directories(ghostwalk_engine PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/ghostwalk>)
target_include_directories(ghostwalk_engine SYSTEM PRIVATE ${GLPK_INCLUDE_DIR} ${GMP_INCLUDE_DIRS} ${CGRAPH_INCLUDE_DIRS}
                           ${Iconv_INCLUDE_DIRS} ${UTF8PROC_INCLUDE_DIRS})
target_link_libraries(ghostwalk_engine
  PUBLIC fmt::fmt Threads::Threads
  PRIVATE ${GLPK_LIBRARY} ${GMP_LINK_LIBRARIES} ${CGRAPH_LINK_LIBRARIES} ${EXPAT_LIBRARIES} ${Iconv_LIBRARIES}
          ${UTF8PROC_LINK_LIBRARIES} $<BUILD_INTERFACE:Boost::boost> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# Before version 20, libc++ counts std::stop_token as experimental.
include(CheckCXXSourceCompiles)
check_cxx_source_compiles("#include <stop_token>\nint main() { std::stop_source source; }" GHOSTWALK_HAS_STOP_TOKEN)
if(NOT GHOSTWALK_HAS_STOP_TOKEN)
  target_compile_options(ghostwalk_engine PUBLIC -fexperimental-library)
  target_link_options(ghostwalk_engine PUBLIC -fexperimental-library)
endif()

# The engine as a CMake package: find_package(Ghostwalk), then link Ghostwalk::engine.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Ghostwalk)
install(TARGETS ghostwalk_engine EXPORT GhostwalkTargets COMPONENT engine)
install(DIRECTORY ./ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ghostwalk/engine COMPONENT engine
        FILES_MATCHING PATTERN *.h PATTERN detail EXCLUDE)
install(EXPORT GhostwalkTargets NAMESPACE Ghostwalk:: DESTINATION ${package_dir} COMPONENT engine)
write_basic_package_version_file(GhostwalkConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES GhostwalkConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/GhostwalkConfigVersion.cmake
        DESTINATION ${package_dir} COMPONENT engine)

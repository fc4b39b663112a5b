if(GHOSTWALK_FUZZERS)
  add_executable(ghostwalk_fuzz fuzz/main.cpp support/reader_check.cpp)
  target_link_libraries(ghostwalk_fuzz PRIVATE ghostwalk_engine)
  target_link_options(ghostwalk_fuzz PRIVATE -fsanitize=fuzzer)
endif()

if(GHOSTWALK_BENCHMARKS AND GHOSTWALK_APP)
  find_package(benchmark REQUIRED)
  file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
  add_executable(ghostwalk_bench ${sources} support/dialects.cpp)
  target_link_libraries(ghostwalk_bench PRIVATE ghostwalk_app benchmark::benchmark)
  set_target_properties(ghostwalk_bench PROPERTIES UNITY_BUILD ${GHOSTWALK_UNITS})
  ghostwalk_optimise_lightly(ghostwalk_bench)
  add_dependencies(ghostwalk_bench ghostwalk)
endif()

if(NOT GHOSTWALK_TESTS)
  return()
endif()
find_package(GTest REQUIRED)
find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(ghostwalk_test_support STATIC ${sources})
target_compile_definitions(ghostwalk_test_support PUBLIC GHOSTWALK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(ghostwalk_test_support PUBLIC ghostwalk_engine GTest::gmock GTest::gtest)
set_target_properties(ghostwalk_test_support PROPERTIES UNITY_BUILD ON)

# One program for each folder. The files are compiled together and unoptimised, since GoogleTest's
# headers and macros cost far more time to compile than the tests take to run.
function(ghostwalk_add_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  set_target_properties(${folder}_tests PROPERTIES UNITY_BUILD ${GHOSTWALK_UNITS} UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(${folder}_tests PRIVATE -O0)
  if(NOT GHOSTWALK_UNITS)
    target_precompile_headers(${folder}_tests PRIVATE <gmock/gmock.h> <fmt/format.h> <filesystem>)
  endif()
  target_link_libraries(${folder}_tests PRIVATE ghostwalk_test_support ${ARGN})
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${folder}
                       ENVIRONMENT LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp)
endfunction()

ghostwalk_add_tests(engine GTest::gtest_main Boost::boost ${GMP_LINK_LIBRARIES} nlohmann_json::nlohmann_json)
if(GHOSTWALK_APP)
  find_package(Qt5 REQUIRED COMPONENTS Test)
  add_library(ghostwalk_qt_test_main STATIC qt_main.cpp)
  target_link_libraries(ghostwalk_qt_test_main PUBLIC Qt5::Widgets Qt5::Test GTest::gtest)
  ghostwalk_add_tests(render ghostwalk_publish ghostwalk_qt_test_main)
  ghostwalk_add_tests(app ghostwalk_app ghostwalk_qt_test_main)
  ghostwalk_add_tests(outside ghostwalk_publish ghostwalk_qt_test_main)
  add_test(NAME Package.InstallsAndRunsOutsideTheCheckout
           COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/outside/package_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  add_test(NAME Released.HeadersKeepTheirPromise
           COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/outside/released_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR} ${CMAKE_CXX_COMPILER})
  add_test(NAME ScreenReader.HearsTheStepsAndTheGraph
           COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/outside/screen_reader_test.sh $<TARGET_FILE:ghostwalk>)
  add_test(NAME Wayland.OpensTheWindowWithoutX
           COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/outside/wayland_test.sh $<TARGET_FILE:ghostwalk>)
  # Debian's own Python is the one that has its Selenium.
  add_test(NAME WebPage.WorksInChromium
           COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/outside/web_page_test.py $<TARGET_FILE:ghostwalk>)
  add_test(NAME Rules.HoldOnTheWebPage
           COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/outside/rules_test.py $<TARGET_FILE:ghostwalk>)
  add_test(NAME Homework.ReportsToACoursePlatform
           COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/outside/homework_test.py $<TARGET_FILE:ghostwalk>)
  add_test(NAME CoursePage.WorksByMouseByTouchAndInWebKit
           COMMAND xvfb-run -a -s "-screen 0 1400x900x24" /usr/bin/python3 -B
                   ${CMAKE_CURRENT_SOURCE_DIR}/outside/course_page_test.py $<TARGET_FILE:ghostwalk>)
  set_tests_properties(Package.InstallsAndRunsOutsideTheCheckout ScreenReader.HearsTheStepsAndTheGraph WebPage.WorksInChromium
                       CoursePage.WorksByMouseByTouchAndInWebKit Rules.HoldOnTheWebPage Homework.ReportsToACoursePlatform
                       Wayland.OpensTheWindowWithoutX Released.HeadersKeepTheirPromise PROPERTIES LABELS outside)
endif()

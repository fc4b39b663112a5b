#include "render/publish/worksheets/parallel.h"

#include "engine/base/containers.h"

#include <atomic>
#include <future>
#include <thread>

namespace ghostwalk {

void inParallel(int count, const std::function<void(int, const Monitor&)>& work,
                const std::function<std::string(int)>& progress, const Monitor& monitor) {
    std::atomic<int> begun = 0;
    std::atomic<int> done = 0;
    std::stop_source stop;
    const auto takeTurns = [&] {
        for (int at = begun++; at < count && !stop.stop_requested(); at = begun++) {
            work(at, {stop.get_token(), {}});
            ++done;
        }
    };
    const int cores = std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
    auto workers = mapped(indices(std::min(cores, count)),
                          [&](int) { return std::async(std::launch::async, takeTurns); });
    try {
        for (std::future<void>& worker : workers) {
            for (bool isDone = false; !isDone;
                 isDone = worker.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready) {
                monitor.report(progress(std::min(done.load(), count - 1)));
            }
            worker.get();
        }
    } catch (...) {
        stop.request_stop();
        throw;
    }
}

} // namespace ghostwalk

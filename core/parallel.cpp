#include "core/parallel.h"

#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace mesor {

void inParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic_size_t next = 0;
    std::once_flag failed;
    std::exception_ptr failure;
    const auto run = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++)
                work(index);
        } catch (...) {
            next = count;
            std::call_once(failed, [&] { failure = std::current_exception(); });
        }
    };
    {
        std::vector<std::jthread> threads;
        for (std::size_t i = 1; i < std::min<std::size_t>(count, std::thread::hardware_concurrency()); ++i)
            threads.emplace_back(run);
        run();
    }
    if (failure) std::rethrow_exception(failure);
}

} // namespace mesor

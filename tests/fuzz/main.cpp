// mesor-fuzz --target=NAME [--seeds=FOLDER] [libFuzzer's arguments]. libFuzzer passes over flags with two dashes.

#include "tests/fuzz/target.h"

#include <cstdio>
#include <cstdlib>
#include <fstream>

namespace mesor::fuzz {
namespace {

Target chosen{};

std::string flag(const std::vector<std::string>& arguments, const std::string& prefix) {
    for (const std::string& argument : arguments)
        if (argument.starts_with(prefix)) return argument.substr(prefix.size());
    return {};
}

void writeSeeds(const std::string& folder) {
    int number = 0;
    for (const QByteArray& seed : chosen.seeds()) {
        std::ofstream file(folder + "/seed-" + std::to_string(++number), std::ios::binary);
        require(file.write(seed.data(), seed.size()).good(), "the seeds can be written");
    }
}

void start(const std::vector<std::string>& arguments) {
    for (const auto& targets : {tableTargets(), fileTargets(), linkTargets()})
        for (const Target& target : targets)
            if (target.name == flag(arguments, "--target=")) chosen = target;
    if (!chosen.run) {
        std::fputs("--target=NAME must name one of the targets in tests/fuzz/run.sh.\n", stderr);
        std::exit(2);
    }
    if (const std::string folder = flag(arguments, "--seeds="); !folder.empty()) writeSeeds(folder);
}

} // namespace

void require(bool holds, const char* claim) {
    if (holds) return;
    std::fprintf(stderr, "ERROR: it does not hold that %s\n", claim);
    std::abort();
}

} // namespace mesor::fuzz

extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
    mesor::fuzz::start({*arguments, *arguments + *count});
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    mesor::fuzz::chosen.run(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}

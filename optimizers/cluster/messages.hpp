#pragma once

#include <map>

#include "optimizers/workers/fidelity_level.hpp"
#include "optimizers/workers/processors.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

// The bodies of the messages between ranks.

struct HelloMessage {
    std::string command;
    CpuAllocation allocation;

    std::string bytes() const;
    static HelloMessage from(std::string_view bytes);
};

struct ProblemMessage {
    int threads = 1;
    int revision = 1;
    std::map<std::string, std::string> documents;

    std::string bytes() const;
    static ProblemMessage from(std::string_view bytes);
};

struct DesignMessage {
    std::size_t index = 0;  ///< in the batch
    FidelityLevel level = FidelityLevel::search;
    DesignVector design;

    std::string bytes() const;
    static DesignMessage from(std::string_view bytes);
};

struct ResultMessage {
    std::size_t index = 0;
    std::optional<Evaluation> evaluation;  ///< none if it was given up for a signal

    std::string bytes() const;
    static ResultMessage from(std::string_view bytes);
};

}  // namespace fluxfront

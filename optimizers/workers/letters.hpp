#pragma once

#include <map>

#include "optimizers/workers/processors.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

// The bodies of the letters between ranks.

struct HelloLetter {
    std::string command;
    Allowance allowance;

    std::string bytes() const;
    static HelloLetter from(std::string_view bytes);
};

struct ProblemLetter {
    int threads = 1;
    int revision = 1;
    std::map<std::string, std::string> documents;

    std::string bytes() const;
    static ProblemLetter from(std::string_view bytes);
};

struct DesignLetter {
    std::size_t index = 0;  ///< in the batch
    bool finer = false;
    DesignVector design;

    std::string bytes() const;
    static DesignLetter from(std::string_view bytes);
};

struct ResultLetter {
    std::size_t index = 0;
    std::optional<Evaluation> evaluation;  ///< none if it was given up for a signal

    std::string bytes() const;
    static ResultLetter from(std::string_view bytes);
};

}  // namespace fluxfront

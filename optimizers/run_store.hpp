#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "optimizers/search_result.hpp"

namespace fluxfront {

class Database;

/// Writes run.sqlite as a search goes. docs/optimizer.md describes the format.
class RunWriter {
public:
    /// Replaces any file at `path`.
    RunWriter(const std::filesystem::path& path, const SearchProblem& problem, const SearchSettings& settings);
    ~RunWriter();

    /// One transaction, so that a run that is killed leaves whole generations.
    void add_generation(std::span<const EvaluatedDesign> designs, std::span<const int> front_ids,
                        const SearchProgress& progress, std::optional<StopReason> stop);

private:
    std::unique_ptr<Database> database_;
};

/// Reads a run, finished or not.
class RunReader {
public:
    /// Takes a run folder or its run.sqlite. Throws InputError if it is neither, or of a later format.
    explicit RunReader(const std::filesystem::path& run);
    ~RunReader();

    std::string problem_name() const;
    std::map<std::string, std::string> documents() const;
    SearchSettings settings() const;
    std::vector<Variable> variables() const;
    std::vector<Objective> objectives() const;
    std::vector<MetricSpec> metrics() const;

    /// As of the last generation written.
    SearchProgress progress() const;
    /// None while the run goes on, or if it was killed.
    std::optional<StopReason> stop_reason() const;

    /// Throws InputError, naming the ids that there are, for an unknown one.
    EvaluatedDesign design(int id) const;
    std::vector<EvaluatedDesign> designs() const;
    std::vector<EvaluatedDesign> front() const;

private:
    std::unique_ptr<Database> database_;
};

}  // namespace fluxfront

#pragma once

#include <map>
#include <string>

#include "optimizers/workers/workers.hpp"

namespace fluxfront {

/// Makes a problem again from its SearchProblem::documents.
using ProblemMaker = std::function<std::unique_ptr<SearchProblem>(const std::map<std::string, std::string>&)>;

struct Staffing {
    std::unique_ptr<Workers> workers;
    int ranks = 1;
    std::optional<std::string> warning;  ///< of processors that the launcher has left idle
};

/// Sets every rank to work on a problem, which must outlive the workers. `threads` is for each rank; 0 gives each its
/// share of the processors. Throws InputError if the launch cannot work. To be called at most once.
using Recruiter = std::function<Staffing(const SearchProblem&, int threads)>;

/// Runs a search on all the tasks that mpirun or srun started; a single task never starts MPI. Rank 0 calls `lead`,
/// which does all input and output, handles its errors and returns the exit code. The other ranks serve it, and return
/// 0. Every task must have the same `command`. To be called once.
int run_on_cluster(const std::string& command, const ProblemMaker& make_problem,
                   const std::function<int(const Recruiter&)>& lead);

/// If a generation is so small that threads spend much of it waiting for its last design.
std::optional<std::string> small_generation_warning(int islands, int population, int slots);

}  // namespace fluxfront

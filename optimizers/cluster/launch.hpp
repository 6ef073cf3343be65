#pragma once

#include <optional>

namespace fluxfront {

/// The place of this process among those that a launcher started.
struct Launch {
    int rank = 0;
    int tasks = 1;
    bool connectable = true;  ///< srun tells tasks how to find each other only with an MPI plug-in
};

/// As the environment tells; none without mpirun or srun, as in the shell of a batch job.
std::optional<Launch> detect_launch();

/// An environment variable that holds a whole number and nothing else.
std::optional<int> environment_count(const char* name);

}  // namespace fluxfront

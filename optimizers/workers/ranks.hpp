#pragma once

#include "optimizers/workers/cluster.hpp"
#include "optimizers/workers/letters.hpp"
#include "optimizers/workers/mailbox.hpp"

namespace fluxfront {

// What rank 0 and the other ranks do, over any transport.

/// On rank 0: hands every rank the problem and its threads. Throws InputError if a rank has another command line or
/// cannot make the same problem. A batch of the workers throws if a rank is lost.
Staffing coordinate_ranks(Mailbox& mailbox, const HelloLetter& own, const SearchProblem& problem, int threads);

/// On rank 0, whether or not it has coordinated: returns when every other rank has ended or is lost.
void dismiss_ranks(Mailbox& mailbox);

/// On the other ranks: evaluates until it is dismissed. Throws if rank 0 is lost.
void serve_coordinator(Mailbox& mailbox, const HelloLetter& own, const ProblemMaker& make_problem);

}  // namespace fluxfront

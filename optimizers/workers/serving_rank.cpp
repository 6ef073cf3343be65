#include <utility>

#include <fmt/format.h>

#include "core/stop_signal.hpp"
#include "optimizers/workers/rank_threads.hpp"
#include "optimizers/workers/ranks.hpp"

namespace fluxfront {
namespace {

class ServingRank {
public:
    ServingRank(Mailbox& mailbox, const ProblemMaker& make_problem) : mailbox_(mailbox), make_problem_(make_problem) {}

    /// Returns the subject that ended the service.
    Subject serve() {
        for (bool has_told_of_stop = false;;) {
            if (stop_requested() && !std::exchange(has_told_of_stop, true)) {
                mailbox_.send(0, Subject::stop);
            }
            const Letter letter = mailbox_.receive(!threads_ || !threads_->are_all_busy()).value_or(Letter());
            if (letter.subject == Subject::problem) {
                mailbox_.send(0, Subject::ready, set_up(ProblemLetter::from(letter.body)));
            } else if (letter.subject == Subject::design) {
                threads_->begin(letter.body);
            } else if (letter.subject == Subject::stop) {
                request_stop();
            } else if (letter.subject == Subject::end) {
                return letter.subject;
            } else if (letter.subject == Subject::lost) {
                request_stop();  // so that a long evaluation gives up
                return letter.subject;
            }
        }
    }

private:
    /// Why it failed; empty if it did not.
    std::string set_up(const ProblemLetter& letter) {
        try {
            problem_ = make_problem_(letter.documents);
            if (problem_->revision() != letter.revision) {
                return fmt::format("it has model revision {}, and rank 0 has {}", problem_->revision(),
                                   letter.revision);
            }
            if (problem_->documents() != letter.documents) {
                return "it reads it otherwise than rank 0";
            }
            threads_ = std::make_unique<RankThreads>(*problem_, letter.threads, mailbox_);
            return {};
        } catch (const std::exception& error) {
            return error.what();
        }
    }

    Mailbox& mailbox_;
    const ProblemMaker& make_problem_;
    std::unique_ptr<SearchProblem> problem_;
    std::unique_ptr<RankThreads> threads_;
};

}  // namespace

void serve_coordinator(Mailbox& mailbox, const HelloLetter& own, const ProblemMaker& make_problem) {
    mailbox.send(0, Subject::hello, own.bytes());
    ServingRank rank(mailbox, make_problem);
    if (rank.serve() == Subject::lost) {
        throw std::runtime_error(
            fmt::format("rank 0 has been silent for {:g} s, so it has died or is cut off", mailbox.patience().count()));
    }
    mailbox.send(0, Subject::end);
}

}  // namespace fluxfront

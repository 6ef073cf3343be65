#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "core/stop_signal.hpp"
#include "optimizers/workers/rank_threads.hpp"
#include "optimizers/workers/ranks.hpp"

namespace fluxfront {
namespace {

/// Rank 0's view of the mail, in which a signal on any rank becomes a request to stop on all.
class CoordinatorMail {
public:
    explicit CoordinatorMail(Mailbox& mailbox) : mailbox_(mailbox) {}

    std::optional<Letter> receive() {
        if (stop_requested() && !std::exchange(stop_is_passed_on_, true)) {
            mailbox_.send_to_peers(Subject::stop);
        }
        std::optional<Letter> letter = mailbox_.receive();
        if (letter && letter->subject == Subject::stop) {
            request_stop();
            return std::nullopt;
        }
        return letter;
    }

    /// The body of the next letter of each other rank, by rank.
    std::vector<std::string> gather() {
        std::vector<std::string> bodies(mailbox_.ranks());
        for (int missing = mailbox_.ranks() - 1; missing > 0;) {
            if (std::optional<Letter> letter = receive()) {
                if (letter->subject == Subject::lost) {
                    throw std::runtime_error(silence_of(fmt::format("rank {}", letter->from)));
                }
                bodies[letter->from] = std::move(letter->body);
                --missing;
            }
        }
        return bodies;
    }

    std::string silence_of(const std::string& rank) const {
        return fmt::format("{} has been silent for {:g} s, so it has died or is cut off", rank,
                           mailbox_.patience().count());
    }

private:
    Mailbox& mailbox_;
    bool stop_is_passed_on_ = false;
};

struct RankState {
    std::string name;
    int threads = 1;
    int busy = 0;
};

/// Gives a design to each free thread, and none in advance: a slow design then holds up no other.
class RankWorkers final : public Workers {
public:
    RankWorkers(Mailbox& mailbox, const SearchProblem& problem, std::vector<RankState> ranks)
        : mailbox_(mailbox), mail_(mailbox), ranks_(std::move(ranks)), own_(problem, ranks_[0].threads, mailbox) {
        // One thread of every rank comes before the second of any, which spreads a small batch over the nodes.
        const int most = std::ranges::max(ranks_, {}, &RankState::threads).threads;
        for (int thread = 0; thread < most; ++thread) {
            for (int rank = 0; rank < std::ssize(ranks_); ++rank) {
                if (thread < ranks_[rank].threads) {
                    slots_.push_back(rank);
                }
            }
        }
    }

    int slots() const override { return static_cast<int>(slots_.size()); }
    int local_threads() const override { return ranks_[0].threads; }

    void run(const Batch& batch) override {
        round_ = {&batch};
        for (const int rank : slots_) {
            deal_to(rank);
        }
        while (round_.under_way > 0) {
            if (const std::optional<Letter> letter = mail_.receive()) {
                letter->subject == Subject::lost ? give_up(letter->from) : take_result(*letter);
            }
        }
        if (const std::exception_ptr error = round_.refusal ? round_.refusal : loss_) {
            std::rethrow_exception(error);
        }
    }

private:
    struct Round {
        const Batch* batch = nullptr;
        std::size_t next = 0;
        int under_way = 0;
        std::exception_ptr refusal;  ///< what `done` threw
    };

    void deal_to(int rank) {
        const Batch& batch = *round_.batch;
        if (round_.next == batch.designs.size() || round_.refusal || loss_ || batch.stopping()) {
            return;
        }
        std::string letter = DesignLetter{round_.next, batch.finer, batch.designs[round_.next]}.bytes();
        rank == 0 ? own_.begin(letter) : mailbox_.send(rank, Subject::design, std::move(letter));
        ++round_.next;
        ++round_.under_way;
        ++ranks_[rank].busy;
    }

    void take_result(const Letter& letter) {
        --round_.under_way;
        --ranks_[letter.from].busy;
        try {
            ResultLetter result = ResultLetter::from(letter.body);
            if (!result.evaluation) {
                request_stop();  // that rank's own word of the signal may come later
            } else if (!round_.refusal) {
                round_.batch->done(result.index, std::move(*result.evaluation));
            }
        } catch (...) {
            round_.refusal = std::current_exception();
        }
        deal_to(letter.from);
    }

    /// MPI promises nothing once a rank has died, so the run ends, with the results that the living still bring.
    void give_up(int rank) {
        round_.under_way -= std::exchange(ranks_[rank].busy, 0);
        if (!loss_) {
            loss_ = std::make_exception_ptr(std::runtime_error(mail_.silence_of(ranks_[rank].name)));
        }
    }

    Mailbox& mailbox_;
    CoordinatorMail mail_;
    std::vector<RankState> ranks_;
    std::vector<int> slots_;  ///< the rank of each
    RankThreads own_;
    Round round_;
    std::exception_ptr loss_;
};

std::vector<Allowance> gather_allowances(CoordinatorMail& mail, const HelloLetter& own) {
    std::vector<std::string> hellos = mail.gather();
    std::vector<Allowance> allowances = {own.allowance};
    for (std::size_t rank = 1; rank < hellos.size(); ++rank) {
        HelloLetter hello = HelloLetter::from(hellos[rank]);
        if (hello.command != own.command) {
            throw InputError({}, "",
                             fmt::format("rank {} runs \"{}\", but rank 0 \"{}\"", rank, hello.command, own.command),
                             "The tasks of a launch share one run. Start separate runs separately, as in a job array.");
        }
        allowances.push_back(std::move(hello.allowance));
    }
    return allowances;
}

}  // namespace

Staffing coordinate_ranks(Mailbox& mailbox, const HelloLetter& own, const SearchProblem& problem, int threads) {
    CoordinatorMail mail(mailbox);
    const std::vector<Allowance> allowances = gather_allowances(mail, own);
    const std::vector<int> shares = share_processors(allowances);

    std::vector<RankState> ranks;
    ProblemLetter letter{.revision = problem.revision(), .documents = problem.documents()};
    for (int rank = 0; rank < mailbox.ranks(); ++rank) {
        letter.threads = threads > 0 ? threads : shares[rank];
        ranks.push_back({fmt::format("rank {} on {}", rank, allowances[rank].host), letter.threads});
        if (rank > 0) {
            mailbox.send(rank, Subject::problem, letter.bytes());
        }
    }
    const std::vector<std::string> failures = mail.gather();
    for (std::size_t rank = 1; rank < failures.size(); ++rank) {
        if (!failures[rank].empty()) {
            throw InputError({}, "", ranks[rank].name + " cannot set up the problem: " + failures[rank],
                             "Every node needs the same fluxfront, and the programs that the problem names.");
        }
    }
    return {std::make_unique<RankWorkers>(mailbox, problem, std::move(ranks)), mailbox.ranks(),
            binding_warning(allowances, threads)};
}

void dismiss_ranks(Mailbox& mailbox) {
    mailbox.send_to_peers(Subject::end);
    while (!mailbox.peers().empty()) {
        mailbox.receive();
    }
}

}  // namespace fluxfront

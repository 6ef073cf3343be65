#pragma once

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

#include "optimizers/workers/transport.hpp"

namespace fluxfront {

/// Rank 0 exchanges these with every other rank. letters.hpp has their bodies.
enum class Subject : char {
    hello,    ///< to rank 0
    problem,  ///< from rank 0
    ready,    ///< to rank 0: why the problem could not be made, or nothing
    design,   ///< from rank 0
    result,   ///< to rank 0
    stop,     ///< either way: a signal has come
    end,      ///< from rank 0, and back as the rank's last word
    alive,    ///< sent and taken by the mailbox alone
    lost,     ///< made by the mailbox, once, in the name of a rank that has fallen silent
};

struct Letter {
    int from = 0;
    Subject subject = Subject::alive;
    std::string body;
};

/// Letters between rank 0 and the others, with a watch on whether they live. Waiting costs next to no processor time.
class Mailbox {
public:
    /// A rank is lost when it has been silent for `patience`, in time spent listening.
    Mailbox(Transport& transport, Seconds patience);

    int ranks() const { return transport_.ranks(); }
    Seconds patience() const { return patience_; }
    bool has_lost_any() const { return has_lost_any_; }

    /// The ranks that this one talks with, less those that are lost or have ended.
    std::vector<int> peers() const;

    /// From any thread, and also to this rank itself.
    void send(int to, Subject subject, std::string body = {});
    void send_to_peers(Subject subject);

    /// Gives nothing after some milliseconds, so that the caller can look for signals. For one thread only.
    /// Looks less often where no thread waits for the letter.
    std::optional<Letter> receive(bool is_awaited = true);

private:
    using Clock = std::chrono::steady_clock;

    std::optional<Letter> fetch();
    void note_silences();
    Seconds pause(bool is_awaited) const;
    void send_signs_of_life(const std::stop_token& ending);

    Transport& transport_;
    const Seconds patience_;
    const Seconds beat_;

    mutable std::mutex mutex_;  ///< for the transport and all below
    std::condition_variable activity_;
    std::deque<Letter> inbox_;
    std::map<int, int> silent_beats_;  ///< of each peer
    bool has_lost_any_ = false;
    Clock::time_point last_activity_ = Clock::now();
    Clock::time_point last_beat_ = Clock::now();

    std::jthread heart_;  ///< beats also while this rank evaluates, breeds or waits for the disk
};

}  // namespace fluxfront

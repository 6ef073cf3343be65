#include "optimizers/workers/mailbox.hpp"

#include <algorithm>

namespace fluxfront {

using namespace std::chrono_literals;

Mailbox::Mailbox(Transport& transport, Seconds patience)
    : transport_(transport), patience_(patience), beat_(std::min<Seconds>(1s, patience / 5)) {
    for (int rank = 0; rank < transport.ranks(); ++rank) {
        if ((rank == 0) != (transport.rank() == 0)) {
            silent_beats_[rank] = 0;
        }
    }
    heart_ = std::jthread([this](const std::stop_token& ending) { send_signs_of_life(ending); });
}

std::vector<int> Mailbox::peers() const {
    const std::lock_guard lock(mutex_);
    std::vector<int> peers;
    peers.reserve(silent_beats_.size());
    for (const auto& [rank, beats] : silent_beats_) {
        peers.push_back(rank);
    }
    return peers;
}

void Mailbox::send(int to, Subject subject, std::string body) {
    {
        const std::lock_guard lock(mutex_);
        if (to == transport_.rank()) {
            inbox_.push_back({to, subject, std::move(body)});
        } else {
            body.push_back(static_cast<char>(subject));
            transport_.send(to, std::move(body));
        }
        if (subject == Subject::alive) {
            return;
        }
        last_activity_ = Clock::now();
    }
    activity_.notify_one();
}

void Mailbox::send_to_peers(Subject subject) {
    for (const int peer : peers()) {
        send(peer, subject);
    }
}

std::optional<Letter> Mailbox::receive(bool is_awaited) {
    std::unique_lock lock(mutex_);
    note_silences();
    std::optional<Letter> letter = fetch();
    if (letter) {
        last_activity_ = Clock::now();
    } else {
        activity_.wait_for(lock, pause(is_awaited));
    }
    return letter;
}

std::optional<Letter> Mailbox::fetch() {
    while (std::optional<Parcel> parcel = transport_.receive()) {
        const auto peer = silent_beats_.find(parcel->from);
        if (peer == silent_beats_.end()) {
            continue;  // a lost rank stays lost
        }
        peer->second = 0;
        const auto subject = static_cast<Subject>(parcel->bytes.back());
        parcel->bytes.pop_back();
        if (subject == Subject::end) {
            silent_beats_.erase(peer);
        }
        if (subject != Subject::alive) {
            inbox_.push_back({parcel->from, subject, std::move(parcel->bytes)});
            break;
        }
    }
    if (inbox_.empty()) {
        return std::nullopt;
    }
    Letter letter = std::move(inbox_.front());
    inbox_.pop_front();
    return letter;
}

/// Counts beats and not time, so that a job that was suspended as a whole loses no rank on waking.
void Mailbox::note_silences() {
    if (Clock::now() - last_beat_ < beat_) {
        return;
    }
    last_beat_ = Clock::now();
    for (auto peer = silent_beats_.begin(); peer != silent_beats_.end();) {
        if (++peer->second * beat_ > patience_) {
            inbox_.push_back({peer->first, Subject::lost});
            has_lost_any_ = true;
            peer = silent_beats_.erase(peer);
        } else {
            ++peer;
        }
    }
}

/// An answer is likeliest just after a letter, so the pauses double from there. A look costs some 25 us: every 2 ms,
/// that and the delay each take a hundredth of a fast evaluation. Longer waits can bear longer pauses.
Seconds Mailbox::pause(bool is_awaited) const {
    constexpr Seconds longest = 20ms;
    const Seconds quiet = Clock::now() - last_activity_;
    return std::clamp<Seconds>(quiet, 50us, is_awaited ? std::clamp<Seconds>(quiet / 100, 2ms, longest) : longest);
}

void Mailbox::send_signs_of_life(const std::stop_token& ending) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any timer;
    while (!timer.wait_for(lock, ending, beat_, [&] { return ending.stop_requested(); })) {
        send_to_peers(Subject::alive);
    }
}

}  // namespace fluxfront

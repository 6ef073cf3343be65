#include "optimizers/cluster/channel.hpp"

#include <algorithm>

namespace fluxfront {

using namespace std::chrono_literals;

Channel::Channel(Transport& transport, Seconds timeout)
    : transport_(transport), timeout_(timeout), heartbeat_period_(std::min<Seconds>(1s, timeout / 5)) {
    for (int rank = 0; rank < transport.ranks(); ++rank) {
        if ((rank == 0) != (transport.rank() == 0)) {
            missed_heartbeats_[rank] = 0;
        }
    }
    heartbeat_thread_ = std::jthread([this](const std::stop_token& ending) { send_heartbeats(ending); });
}

std::vector<int> Channel::peers() const {
    const std::lock_guard lock(mutex_);
    std::vector<int> peers;
    peers.reserve(missed_heartbeats_.size());
    for (const auto& [rank, beats] : missed_heartbeats_) {
        peers.push_back(rank);
    }
    return peers;
}

void Channel::send(int to, MessageType type, std::string body) {
    {
        const std::lock_guard lock(mutex_);
        if (to == transport_.rank()) {
            inbox_.push_back({to, type, std::move(body)});
        } else {
            body.push_back(static_cast<char>(type));
            transport_.send(to, std::move(body));
        }
        if (type == MessageType::heartbeat) {
            return;
        }
        last_activity_ = Clock::now();
    }
    activity_.notify_one();
}

void Channel::send_to_peers(MessageType type) {
    for (const int peer : peers()) {
        send(peer, type);
    }
}

std::optional<Message> Channel::receive(bool is_awaited) {
    std::unique_lock lock(mutex_);
    note_silences();
    std::optional<Message> message = fetch();
    if (message) {
        last_activity_ = Clock::now();
    } else {
        activity_.wait_for(lock, pause(is_awaited));
    }
    return message;
}

std::optional<Message> Channel::fetch() {
    while (std::optional<Packet> packet = transport_.receive()) {
        const auto peer = missed_heartbeats_.find(packet->from);
        if (peer == missed_heartbeats_.end()) {
            continue;  // a lost rank stays lost
        }
        peer->second = 0;
        const auto type = static_cast<MessageType>(packet->bytes.back());
        packet->bytes.pop_back();
        if (type == MessageType::end) {
            missed_heartbeats_.erase(peer);
        }
        if (type != MessageType::heartbeat) {
            inbox_.push_back({packet->from, type, std::move(packet->bytes)});
            break;
        }
    }
    if (inbox_.empty()) {
        return std::nullopt;
    }
    Message message = std::move(inbox_.front());
    inbox_.pop_front();
    return message;
}

/// Counts heartbeats and not time, so that a job that was suspended as a whole loses no rank on waking.
void Channel::note_silences() {
    if (Clock::now() - last_heartbeat_ < heartbeat_period_) {
        return;
    }
    last_heartbeat_ = Clock::now();
    for (auto peer = missed_heartbeats_.begin(); peer != missed_heartbeats_.end();) {
        if (++peer->second * heartbeat_period_ > timeout_) {
            inbox_.push_back({peer->first, MessageType::lost});
            has_lost_any_ = true;
            peer = missed_heartbeats_.erase(peer);
        } else {
            ++peer;
        }
    }
}

/// An answer is likeliest just after a message, so the pauses double from there. A look costs some 25 us: every 2 ms,
/// that and the delay each take a hundredth of a fast evaluation. Longer waits can bear longer pauses.
Seconds Channel::pause(bool is_awaited) const {
    constexpr Seconds longest = 20ms;
    const Seconds quiet = Clock::now() - last_activity_;
    return std::clamp<Seconds>(quiet, 50us, is_awaited ? std::clamp<Seconds>(quiet / 100, 2ms, longest) : longest);
}

void Channel::send_heartbeats(const std::stop_token& ending) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any timer;
    while (!timer.wait_for(lock, ending, heartbeat_period_, [&] { return ending.stop_requested(); })) {
        send_to_peers(MessageType::heartbeat);
    }
}

}  // namespace fluxfront

#include "optimizers/store/journal.hpp"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <functional>
#include <iterator>
#include <utility>

#include <fcntl.h>
#include <unistd.h>

#include "optimizers/store/bytes.hpp"

namespace fluxfront {
namespace {

/// A record is its checksum, then its bytes as a text. Gives the length of the whole records.
std::size_t for_each_record(const std::filesystem::path& path, const std::function<void(ByteReader)>& visit) {
    std::ifstream file(path, std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});
    ByteReader reader(bytes);
    std::size_t whole = 0;
    try {
        while (reader.left() > 0) {
            const auto expected = reader.number<std::uint32_t>();
            const std::string record = reader.text();
            if (record.empty() || checksum(record) != expected) {
                break;
            }
            visit(ByteReader(record));
            whole = bytes.size() - reader.left();
        }
    } catch (const std::out_of_range&) {
        return whole;
    }
    return whole;
}

}  // namespace

Journal::Journal(std::filesystem::path path, int revision) : path_(std::move(path)), revision_(revision) {
    if (!path_.empty() && std::filesystem::exists(path_)) {
        const std::size_t whole = for_each_record(path_, [this](ByteReader record) {
            // A record of format 1 ends before the revision.
            Entry entry{record.number<FidelityLevel>(), record.design(), record.evaluation(),
                        record.left() > 0 ? record.number<int>() : 1};
            if (entry.revision == revision_) {
                offer(entry.design, entry.level, std::move(entry.evaluation));
            } else {
                outdated_.push_back(std::move(entry));
            }
        });
        std::filesystem::resize_file(path_, whole);
    }
}

Journal::~Journal() {
    if (file_ >= 0) {
        close(file_);
    }
}

std::filesystem::path Journal::path_for(const std::filesystem::path& store) {
    return store.empty() ? store : std::filesystem::path(store).replace_extension(".pending");
}

int Journal::count_records(const std::filesystem::path& path) {
    int count = 0;
    for_each_record(path, [&](ByteReader) { ++count; });
    return count;
}

void Journal::append(const DesignVector& design, FidelityLevel level, const Evaluation& evaluation) {
    if (path_.empty()) {
        return;
    }
    if (file_ < 0 && (file_ = open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) < 0) {
        fail();
    }
    ByteWriter record;
    record.put(level).put(design).put(evaluation).put(revision_);
    ByteWriter framed;
    framed.put(checksum(record.bytes())).put(record.bytes());
    for (std::string_view rest = framed.bytes(); !rest.empty();) {
        const ssize_t written = write(file_, rest.data(), rest.size());
        if (written < 0) {
            fail();
        }
        rest.remove_prefix(written);
    }
    // A kill loses nothing that was written. A node that fails loses what has not reached the disk or the server.
    if (const auto now = std::chrono::steady_clock::now(); now - synced_ > std::chrono::seconds(1)) {
        if (fdatasync(file_) != 0) {
            fail();
        }
        synced_ = now;
    }
}

void Journal::offer(const DesignVector& design, FidelityLevel level, Evaluation evaluation) {
    untaken_.insert_or_assign({level, design}, std::move(evaluation));
}

std::optional<Evaluation> Journal::take(const DesignVector& design, FidelityLevel level) {
    auto found = untaken_.empty() ? decltype(untaken_)::node_type() : untaken_.extract({level, design});
    return found ? std::optional(std::move(found.mapped())) : std::nullopt;
}

void Journal::checkpointed() {
    if (path_.empty() || !untaken_.empty()) {
        return;
    }
    if (file_ >= 0) {
        close(std::exchange(file_, -1));
    }
    std::filesystem::remove(path_);
}

void Journal::fail() const {
    throw std::runtime_error(path_.string() + " cannot be written: " + std::strerror(errno));
}

}  // namespace fluxfront

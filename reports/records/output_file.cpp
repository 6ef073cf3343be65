#include "reports/records/output_file.hpp"

#include <cerrno>
#include <fstream>

#include <unistd.h>

#include "core/log/log.hpp"

namespace fluxfront {

void write_whole(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write) {
    namespace fs = std::filesystem;
    // A link, a pipe or a device must stay what it is. A run and `report` may write one page at the same time.
    std::error_code ignored;
    const bool in_place =
        fs::exists(fs::symlink_status(path, ignored)) && !fs::is_regular_file(fs::symlink_status(path, ignored));
    const fs::path draft = in_place ? path.string() : path.string() + "." + std::to_string(getpid()) + ".new";
    std::ofstream file(draft, std::ios::binary);
    write(file);
    file.close();
    std::error_code error(file ? 0 : errno != 0 ? errno : EIO, std::generic_category());
    if (!error && !in_place) {
        fs::rename(draft, path, error);
    }
    if (error && !in_place) {
        fs::remove(draft, ignored);
    }
    if (error) {
        throw std::runtime_error(path.string() + " cannot be written: " + error.message());
    }
    log_detail("wrote " + path.string());
}

void write_whole(const std::filesystem::path& path, const std::string& bytes) {
    write_whole(path, [&](std::ostream& file) { file << bytes; });
}

}  // namespace fluxfront

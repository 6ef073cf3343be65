#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <variant>
#include <vector>

struct sqlite3;

namespace fluxfront {

/// An SQLite file. Values reach it only as bound parameters. Every fault throws std::runtime_error, naming the file.
class Database {
public:
    using Value = std::variant<std::nullptr_t, std::int64_t, double, std::string>;

    struct Row {
        std::vector<Value> cells;

        bool is_null(std::size_t column) const;
        /// NaN for NULL, which is how SQLite stores one.
        double real(std::size_t column) const;
        int integer(std::size_t column) const { return static_cast<int>(real(column)); }
        std::string text(std::size_t column) const;
    };

    enum class Access { read, create };

    Database(const std::filesystem::path& path, Access access);

    const std::string& file() const { return file_; }

    /// Any number of statements, without parameters or results.
    void run_script(const std::string& sql);

    std::vector<Row> run(const std::string& sql, const std::vector<Value>& parameters = {});

private:
    void require(bool succeeded) const;

    std::string file_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

}  // namespace fluxfront

#pragma once

#include <stdexcept>
#include <string>

namespace fluxfront {

/// Where a value was written. Line and column count from 1; 0 means unknown.
struct SourceLocation {
    std::string file;
    int line = 0;
    int column = 0;
};

/// A user's mistake (exit code 2). Reads "file:line:column: key: problem", then the remedy on a line of its own.
class InputError : public std::runtime_error {
public:
    InputError(const SourceLocation& where, const std::string& key, const std::string& problem,
               const std::string& remedy);

    const SourceLocation& where() const { return where_; }

private:
    SourceLocation where_;
};

/// A mistake in a piece of text, found by code that does not know where the text was written.
class ValueError : public std::runtime_error {
public:
    ValueError(const std::string& problem, const std::string& remedy) : std::runtime_error(problem), remedy_(remedy) {}

    InputError at(const SourceLocation& where, const std::string& key) const { return {where, key, what(), remedy_}; }

private:
    std::string remedy_;
};

/// Runs `read`, and turns a ValueError that it throws into an InputError with this location.
template <class Read>
auto located(const SourceLocation& where, const std::string& key, const Read& read) {
    try {
        return read();
    } catch (const ValueError& error) {
        throw error.at(where, key);
    }
}

/// One design could not be meshed or solved. Routine in a search, which records it and goes on.
/// The text holds no numbers, so that equal causes can be tallied.
class EvaluationFailure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace fluxfront

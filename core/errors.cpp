#include "core/errors.hpp"

namespace fluxfront {
namespace {

std::string input_error_text(const SourceLocation& where, const std::string& key, const std::string& problem,
                             const std::string& remedy) {
    std::string text = where.file;
    if (where.line > 0) {
        text += ":" + std::to_string(where.line);
        if (where.column > 0) {
            text += ":" + std::to_string(where.column);
        }
    }
    if (!text.empty()) {
        text += ": ";
    }
    if (!key.empty()) {
        text += key + ": ";
    }
    text += problem;
    return remedy.empty() ? text : text + "\n  " + remedy;
}

}  // namespace

InputError::InputError(const SourceLocation& where, const std::string& key, const std::string& problem,
                       const std::string& remedy)
    : std::runtime_error(input_error_text(where, key, problem, remedy)), where_(where) {}

}  // namespace fluxfront

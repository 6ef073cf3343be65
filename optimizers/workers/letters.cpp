#include "optimizers/workers/letters.hpp"

#include "optimizers/store/bytes.hpp"

namespace fluxfront {

std::string HelloLetter::bytes() const {
    ByteWriter writer;
    writer.put(command).put(allowance.host);
    writer.put(allowance.own_limit).put(allowance.host_limit).put(allowance.before_binding);
    for (const int processor : allowance.processors) {
        writer.put(processor);
    }
    return writer.bytes();
}

HelloLetter HelloLetter::from(std::string_view bytes) {
    ByteReader reader(bytes);
    HelloLetter letter{reader.text(),
                       {reader.text(), {}, reader.number<int>(), reader.number<int>(), reader.number<int>()}};
    while (reader.left() > 0) {
        letter.allowance.processors.push_back(reader.number<int>());
    }
    return letter;
}

std::string ProblemLetter::bytes() const {
    ByteWriter writer;
    writer.put(threads).put(revision);
    for (const auto& [name, text] : documents) {
        writer.put(name).put(text);
    }
    return writer.bytes();
}

ProblemLetter ProblemLetter::from(std::string_view bytes) {
    ByteReader reader(bytes);
    ProblemLetter letter{reader.number<int>(), reader.number<int>()};
    while (reader.left() > 0) {
        const std::string name = reader.text();
        letter.documents[name] = reader.text();
    }
    return letter;
}

std::string DesignLetter::bytes() const {
    return ByteWriter().put(index).put(finer).put(design).bytes();
}

DesignLetter DesignLetter::from(std::string_view bytes) {
    ByteReader reader(bytes);
    return {reader.number<std::size_t>(), reader.number<bool>(), reader.design()};
}

std::string ResultLetter::bytes() const {
    ByteWriter writer;
    writer.put(index);
    if (evaluation) {
        writer.put(*evaluation);
    }
    return writer.bytes();
}

ResultLetter ResultLetter::from(std::string_view bytes) {
    ByteReader reader(bytes);
    return {reader.number<std::size_t>(), reader.left() > 0 ? std::optional(reader.evaluation()) : std::nullopt};
}

}  // namespace fluxfront

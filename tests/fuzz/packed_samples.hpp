#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <zlib.h>

#include "core/input/text.hpp"

// Workbooks and MAT files, and their contents before packing. Damage to a packed stream seldom gets past its checksum,
// so the contents are damaged too, and packed afterwards.

namespace fluxfront::test {

inline std::string little_endian(std::uint64_t value, int bytes) {
    std::string text;
    for (int byte = 0; byte < bytes; ++byte, value >>= 8U) {
        text += static_cast<char>(value & 0xFFU);
    }
    return text;
}

inline std::string zlib_stream(const std::string& bytes) {
    uLongf size = compressBound(bytes.size());
    std::string packed(size, '\0');
    compress(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
             bytes.size());
    return packed.substr(0, size);
}

/// Each line holds a part: its name, a space, and its XML.
inline std::string workbook_parts() {
    return R"(xl/workbook.xml <workbook><sheets><sheet name="Trip" r:id="a"/><sheet name="Notes" r:id="b"/></sheets></workbook>
xl/_rels/workbook.xml.rels <R><L Id="a" Target="1.xml"/><L Id="b" Target="/xl/2.xml"/></R>
xl/sharedStrings.xml <sst><si><t>Time</t></si><si><r><t>Speed </t></r><r><t>[km/h]</t></r></si></sst>
xl/styles.xml <s><numFmts><numFmt numFmtId="164" formatCode="[s]"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="10"/></cellXfs></s>
xl/2.xml <w><sheetData><row><c t="inlineStr"><is><t>Depot 4</t></is></c><c><f>1+1</f></c></row></sheetData></w>
xl/1.xml <w><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="str"><v>grade</v></c></row>)"
           R"(<row r="3"><c r="B3" s="1"><v>0</v></c><c><v>0</v></c><c s="2"><v>0.01</v></c></row>)"
           R"(<row r="4"><c r="B4" s="1"><v>0.0001</v></c><c><v>18.5</v></c><c s="2"><v>0.02</v></c></row>)"
           R"(<row r="7"><c r="B7" s="1"><v>0.0002</v></c><c><v>3</v></c><c t="e"><v>#N/A</v></c></row></sheetData></w>)";
}

/// A ZIP archive of them.
inline std::string zipped(const std::string& parts) {
    std::string entries;
    std::string directory;
    const std::vector<std::string> lines = split(parts, '\n');
    for (const std::string& line : lines) {
        const std::string name = line.substr(0, line.find(' '));
        const std::string xml = line.substr(std::min(name.size() + 1, line.size()));
        const std::string stream = zlib_stream(xml);
        const std::string packed = stream.substr(2, stream.size() - 6);  // without zlib's own header and checksum
        const std::string fields = little_endian(20, 4) + little_endian(Z_DEFLATED, 6) +
                                   little_endian(crc32(0, reinterpret_cast<const Bytef*>(xml.data()), xml.size()), 4) +
                                   little_endian(packed.size(), 4) + little_endian(xml.size(), 4) +
                                   little_endian(name.size(), 4);
        directory.append("PK\1\2")
            .append(little_endian(20, 2))
            .append(fields)
            .append(10, '\0')
            .append(little_endian(entries.size(), 4))
            .append(name);
        entries.append("PK\3\4").append(fields).append(name).append(packed);
    }
    return entries + directory + "PK\5\6" + little_endian(0, 4) + little_endian(lines.size(), 2) +
           little_endian(lines.size(), 2) + little_endian(directory.size(), 4) + little_endian(entries.size(), 4) +
           little_endian(0, 2);
}

inline std::string mat_element(int type, const std::string& data) {
    return little_endian(type, 4) + little_endian(data.size(), 4) + data + std::string((8 - data.size() % 8) % 8, '\0');
}

inline std::string mat_array(int kind, int rows, int columns, const std::string& name, const std::string& content) {
    return mat_element(14, mat_element(6, little_endian(kind, 8)) +
                               mat_element(5, little_endian(rows, 4) + little_endian(columns, 4)) +
                               mat_element(1, name) + content);
}

/// One variable: a struct with a map of small whole numbers, a speed, a text and a cell.
inline std::string mat_variable() {
    const auto matrix = [](const std::string& bytes) { return mat_array(6, 3, 3, "", mat_element(1, bytes)); };
    std::string names;
    for (const std::string name : {"Id", "Iq", "Fd", "Fq", "Ppm", "n0", "type", "list"}) {
        names += name + std::string(8 - name.size(), '\0');
    }
    const std::string speed = mat_array(6, 1, 1, "", mat_element(9, little_endian(0x40A0'0000'0000'0000, 8)));
    return mat_array(2, 1, 1, "map",
                     little_endian(0x4'0005, 4) + little_endian(8, 4) + mat_element(1, names) +
                         matrix({0, 0, 0, -1, -1, -1, -2, -2, -2}) + matrix({0, 1, 2, 0, 1, 2, 0, 1, 2}) +
                         matrix({9, 9, 9, 8, 8, 8, 7, 7, 7}) + matrix({0, 2, 4, 0, 2, 4, 0, 2, 4}) +
                         matrix(std::string(9, 1)) + speed + mat_array(4, 1, 2, "", mat_element(2, "SR")) +
                         mat_array(1, 1, 1, "", speed));
}

inline std::string mat_file_of(const std::string& variable, bool compressed) {
    const std::string packed = zlib_stream(variable);
    return std::string(124, ' ').append("\0\1IM", 4) +
           (compressed ? little_endian(15, 4) + little_endian(packed.size(), 4) + packed : variable);
}

}  // namespace fluxfront::test

// Answers benchmark requests with libbraiding, in the format of `garside batch`.
// `cargo xtask bench` builds it: c++ -O3 libbraiding.cpp -lbraiding
// It reads only the compact requests that the workloads hold.

#include <braiding.h>

#include <charconv>
#include <cstdlib>
#include <iostream>
#include <list>
#include <string>
#include <vector>

using CBraid::ArtinBraid;
using Word = std::list<CBraid::sint16>;

// The text just after "key":, or null.
static const char *field(const std::string &line, const std::string &key) {
    const auto at = line.find('"' + key + "\":");
    return at == std::string::npos ? nullptr : line.c_str() + at + key.size() + 3;
}

static std::string text(const std::string &line, const std::string &key) {
    std::string value;
    for (const char *at = field(line, key); at && *++at != '"';) value += *at;
    return value;
}

static Word word(const std::string &line, const std::string &key) {
    Word letters;
    const char *at = field(line, key) + 1;
    for (char *end; *at != ']'; at = end + (*end == ',')) letters.push_back(std::strtol(at, &end, 10));
    return letters;
}

// Each item of a list is written with a comma after it, and the bracket replaces the last.
static void close_list(std::string &out) {
    if (out.back() == ',') out.pop_back();
    out += ']';
}

static void letter(std::string &out, int i) {
    char digits[12];
    out.append(digits, std::to_chars(digits, digits + sizeof digits, i).ptr);
    out += ',';
}

// Sorts the factor's permutation by insertion: each exchange is a letter.
static void spell(std::string &out, const CBraid::ArtinFactor &factor) {
    std::vector<int> ends(factor.Index() + 1);
    for (int i = 1; i <= factor.Index(); ++i) {
        ends[i] = factor[i];
        for (int j = i; j > 1 && ends[j] < ends[j - 1]; --j) {
            std::swap(ends[j], ends[j - 1]);
            letter(out, j - 1);
        }
    }
}

static void write(std::string &out, const CBraid::ArtinFactor &factor) {
    out += '[';
    spell(out, factor);
    close_list(out);
}

// A power of the half twist, then the factors.
static void write(std::string &out, ArtinBraid x) {
    if (x.RightDelta != 0) x.MakeLCF();
    out += '[';
    for (int twist = 0; twist < std::abs(x.LeftDelta); ++twist)
        for (int top = 1; top < x.Index(); ++top)
            for (int i = top; i > 0; --i) letter(out, x.LeftDelta > 0 ? i : -i);
    for (const auto &factor : x.FactorList) spell(out, factor);
    close_list(out);
}

template <class List> static void write_list(std::string &out, const std::string &key, const List &items) {
    out += ",\"" + key + "\":[";
    for (const auto &item : items) {
        write(out, item);
        out += ',';
    }
    close_list(out);
}

// The fields of the answer.
static std::string answer(const std::string &line) {
    const std::string unsupported = "\"error\":{\"kind\":\"unsupported\"}";
    const std::string op = text(line, "op");
    const std::string group = text(line, "group");
    const std::string set = text(line, "set");
    if (group.rfind("braid:", 0) != 0 || !field(line, "word") || field(line, "twist")) return unsupported;
    const bool words = !field(line, "brief") || *field(line, "brief") != 't';
    const int n = std::atoi(group.c_str() + sizeof "braid");
    // WordToBraid gives the left normal form.
    const ArtinBraid x = Braiding::WordToBraid(word(line, "word"), n);
    std::string out;
    if (op == "normal-form") {
        out = "\"inf\":" + std::to_string(x.LeftDelta) + ",\"sup\":" + std::to_string(Braiding::Sup(x));
        if (words) write_list(out, "factors", x.FactorList);
    } else if (op == "conjugate") {
        ArtinBraid c(n);
        const bool found = Braiding::AreConjugate(x, Braiding::WordToBraid(word(line, "other"), n), c);
        out = found ? "\"conjugate\":true" : "\"conjugate\":false";
        if (found && words) write(out += ",\"conjugator\":", c);
    } else if (op == "centralizer") {
        const auto generators = Braiding::Centralizer(x);
        out = "\"count\":" + std::to_string(generators.size());
        if (words) write_list(out, "generators", generators);
    } else if (op == "summit-set" && (set == "super-summit" || set == "sliding-circuits")) {
        std::list<ArtinBraid> elements;
        if (set == "super-summit") elements = Braiding::SSS(x);
        else for (auto &circuit : Braiding::SC(x)) elements.splice(elements.end(), circuit);
        out = "\"size\":" + std::to_string(elements.size());
        if (words) write_list(out, "elements", elements);
    } else if (op == "classify") {
        const std::string types[] = {"periodic", "reducible", "pseudo-anosov"};
        out = "\"type\":\"" + types[Braiding::ThurstonType(x) - 1] + '"';
    } else {
        return unsupported;
    }
    return out;
}

int main() {
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    for (std::string line; std::getline(std::cin, line);) std::cout << '{' << answer(line) << "}\n";
}

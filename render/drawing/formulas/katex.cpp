#include "render/drawing/formulas/katex.h"

#include "engine/base/input_error.h"

#include <QFile>

#include <duktape.h>

#include <csetjmp>
#include <cstdlib>
#include <memory>
#include <unordered_set>

namespace ghostwalk {

namespace {

/// Text goes in and out percent-encoded, since Duktape's strings are not quite UTF-8. The macros are what
/// LaTeX or a common package has, and KaTeX lacks.
constexpr const char* katexCaller = R"js((function (tex, display) {
  var macros = {
    "\\label": function (lexer) { lexer.consumeArgs(1); return ""; },
    "\\eqref": "\\textup{(#1)}", "\\ref": "\\textup{#1}", "\\mbox": "\\text{#1}", "\\ensuremath": "#1",
    "\\textsc": "\\text{#1}", "\\mathbbm": "\\mathbb{#1}", "\\mathds": "\\mathbb{#1}", "\\xspace": "",
    "\\nicefrac": "{#1}/{#2}", "\\qedhere": "", "\\hfill": ""
  };
  function trust(what) { throw new Error("it may not use " + what.command); }
  try {
    return "+" + encodeURIComponent(katex.renderToString(decodeURIComponent(tex), {
      displayMode: display, output: "html", strict: "ignore", maxSize: 20, maxExpand: 1000, macros: macros, trust: trust
    }));
  } catch (error) {
    return "-" + encodeURIComponent(error.message.replace(/^KaTeX parse error: | at (position \d+|end of input): [\s\S]*$/g, ""));
  }
}))js";

/// KaTeX counts the expansions of macros, but a few can double a formula again and again. So each formula may
/// ask for only so much memory in all, which bounds its time too. It is enough for an align of 30 long lines.
constexpr std::size_t bytesPerFormula = 100'000'000;

/// Duktape has nearly all of ES5, and KaTeX needs these besides.
constexpr const char* katexPrelude = R"js(var self = this;
Object.defineProperty(Array.prototype, "fill", { value: function (item) {
  for (var at = 0; at < this.length; ++at) this[at] = item;
  return this;
} });)js";

// NOLINTBEGIN(cppcoreguidelines-no-malloc,cppcoreguidelines-owning-memory,cert-err52-cpp,cppcoreguidelines-pro-bounds-array-to-pointer-decay)
/// Duktape does not survive being refused memory. So a formula that asks for too much is left with a long
/// jump, and the whole heap is freed without it.
class KatexEngine {
public:
    KatexEngine()
        : heap_(duk_create_heap([](void* self, duk_size_t size) { return resize(self, nullptr, size); },
                                resize, [](void* self, void* block) { resize(self, block, 0); }, this,
                                nullptr)) {
        QFile file(GHOSTWALK_KATEX_SCRIPT);
        const QByteArray script = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        isLoaded_ = !script.isEmpty() &&
                    duk_peval_string_noresult(heap_, (katexPrelude + script).constData()) == 0 &&
                    duk_peval_string(heap_, katexCaller) == 0;
    }
    ~KatexEngine() { std::ranges::for_each(blocks_, std::free); }
    KatexEngine(const KatexEngine&) = delete;
    KatexEngine& operator=(const KatexEngine&) = delete;

    /// "+" and the markup, or "-" and the cause, both percent-encoded.
    QByteArray call(const char* tex, bool display) {
        if (!isLoaded_) {
            return "-KaTeX is not installed as " GHOSTWALK_KATEX_SCRIPT;
        }
        left_ = bytesPerFormula;
        if (setjmp(escape_) != 0) {
            return "-it grows too large";
        }
        duk_dup_top(heap_);
        duk_push_string(heap_, tex);
        duk_push_boolean(heap_, display ? 1U : 0U);
        const bool ended = duk_pcall(heap_, 2) == DUK_EXEC_SUCCESS;
        left_ = SIZE_MAX;
        QByteArray answer = ended ? duk_get_string(heap_, -1) : "-KaTeX cannot read it";
        duk_pop(heap_);
        return answer;
    }
    [[nodiscard]] bool isSpent() const { return left_ == 0; }

private:
    static void* resize(void* self, void* block, duk_size_t size) {
        auto& engine = *static_cast<KatexEngine*>(self);
        engine.left_ -= std::min(engine.left_, size);
        if (engine.isSpent()) {
            std::longjmp(engine.escape_, 1);
        }
        engine.blocks_.erase(block);
        if (size == 0) {
            std::free(block);
            return nullptr;
        }
        return *engine.blocks_.insert(std::realloc(block, size)).first;
    }

    std::size_t left_ = SIZE_MAX;
    std::unordered_set<void*> blocks_;
    std::jmp_buf escape_{};
    duk_context* heap_;
    bool isLoaded_ = false;
};
// NOLINTEND(cppcoreguidelines-no-malloc,cppcoreguidelines-owning-memory,cert-err52-cpp,cppcoreguidelines-pro-bounds-array-to-pointer-decay)

/// With KaTeX's nearest environments for those that it lacks.
QString inKatexDialect(QString tex) {
    for (const QString star : {"*", ""}) {
        for (const auto& [name, opening, closing] : {std::array{"eqnarray", "{darray}{rcl}", "{darray}"},
                                                     std::array{"multline", "{gathered}", "{gathered}"},
                                                     std::array{"flalign", "{aligned}", "{aligned}"},
                                                     std::array{"displaymath", "{gathered}", "{gathered}"}}) {
            tex.replace("\\begin{" + (name + star) + '}', QString("\\begin") + opening);
            tex.replace("\\end{" + (name + star) + '}', QString("\\end") + closing);
        }
    }
    // In a formula of one line, "%" is meant as a sign, and not as the start of a comment.
    return tex.contains('\n') ? tex : tex.replace("\\%", "%").replace("%", "\\%");
}

} // namespace

std::string katexMarkup(const Tex& formula) {
    static std::unique_ptr<KatexEngine> engine;
    if (!engine || engine->isSpent()) {
        engine = std::make_unique<KatexEngine>();
    }
    const QByteArray tex =
        QByteArray::fromStdString(formula.macros) + inKatexDialect(qs(formula.body())).toUtf8();
    const std::string answer = QByteArray::fromPercentEncoding(
                                   engine->call(tex.toPercentEncoding().constData(), formula.isDisplay()))
                                   .toStdString();
    if (answer.starts_with('-')) {
        throw InputError(answer.substr(1));
    }
    return answer.substr(1);
}

} // namespace ghostwalk

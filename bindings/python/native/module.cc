// The module elsat._core. It converts values, and gives each call of a Session its turn.

#include <nanobind/nanobind.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <memory>
#include <mutex>
#include <type_traits>
#include <utility>

#include "elsat/ontology/naming/wordings.h"
#include "session.h"
#include "turns.h"

namespace nb = nanobind;

namespace elsat::python {
namespace {

// File names need not be UTF-8.
nb::object ToPython(const std::string& text) {
  PyObject* const decoded = PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "surrogateescape");
  if (decoded == nullptr) throw nb::python_error();
  return nb::steal(decoded);
}

nb::object ToPython(bool value) { return nb::bool_(value); }

nb::object ToPython(const Warning& warning) {
  const auto& [file, line, column] = warning.location;
  return nb::make_tuple(ToPython(warning.message), ToPython(file), line, column);
}

template <typename Item>
nb::object ToPython(const std::vector<Item>& items) {
  nb::list list;
  for (const Item& item : items) list.append(ToPython(item));
  return list;
}

nb::object ToPython(const Table& table) {
  const nb::bytes cells(table.cells.data(), table.cells.size() * sizeof(uint32_t));
  return nb::make_tuple(ToPython(table.texts), cells, ToPython(table.columns), table.rows);
}

nb::object ToPython(const Report& report) {
  return nb::make_tuple(ToPython(report.json), ToPython(report.text), ToPython(report.html),
                        ToPython(report.axioms));
}

std::string BytesOf(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

void Translate(const std::exception_ptr& thrown, void* /*payload*/) {
  const auto raise = [](const char* kind, const Error& error) {
    const nb::object type = nb::module_::import_("elsat._errors").attr(kind);
    PyErr_SetObject(type.ptr(), ToPython(Warning{error.location(), error.message()}).ptr());
  };
  try {
    std::rethrow_exception(thrown);
  } catch (const Undecided& error) {
    raise("Undecided", error);
  } catch (const Inconsistent& error) {
    raise("Inconsistent", error);
  } catch (const CheckFailed& error) {
    raise("CheckFailed", error);
  } catch (const Error& error) {
    raise("Error", error);
  }
}

class Handle {
 public:
  // At exit, freeing millions of contexts would only take time.
  ~Handle() {
    if (Py_IsInitialized() == 0) std::ignore = session_.release();
  }

  // With a text, the one path is its name.
  void Load(const std::vector<nb::bytes>& paths, const nb::handle& text, const nb::bytes& logic,
            const nb::bytes& catalog, LoadOptions options, bool strict) {
    std::vector<std::string> files;
    for (const nb::bytes& path : paths) files.push_back(BytesOf(path));
    const bool in_memory = !text.is_none();
    const std::string content = in_memory ? BytesOf(nb::cast<nb::bytes>(text)) : "";
    const std::string chosen = BytesOf(logic);
    options.catalog = BytesOf(catalog);
    options.kept_annotations = PropertiesOf(Wording::Role::kExactSynonym);
    options.warn = [this](const Warning& warning) {
      const std::lock_guard lock(warnings_mutex_);
      warnings_.push_back(warning);
    };
    turns_.Take(timeout, [&](const Cancellation& cancellation, bool /*is_new*/) {
      options.cancellation = cancellation;
      session_ = in_memory ? std::make_unique<Session>(
                                 Source::FromBytes(content, files.at(0), cancellation), chosen,
                                 options, strict)
                           : std::make_unique<Session>(files, chosen, options, strict);
    });
  }

  void Close() {
    turns_.Take(0, [this](const Cancellation&, bool /*is_new*/) { session_.reset(); });
  }

  void Run(absl::FunctionRef<void(Session&)> work) {
    turns_.Take(timeout, [&](const Cancellation& cancellation, bool is_new) {
      if (!session_) throw Error("this reasoner is closed");
      if (is_new) session_->Resume(cancellation);
      try {
        work(*session_);
      } catch (const std::bad_alloc&) {
        cancellation.Cancel();  // so that the next call starts afresh
        throw;
      }
    });
  }

  nb::object TakeWarnings() {
    std::unique_lock lock(warnings_mutex_);
    const std::vector<Warning> taken = std::exchange(warnings_, {});
    lock.unlock();
    return ToPython(taken);
  }

  double timeout = 0;

 private:
  Turns turns_;
  std::mutex warnings_mutex_;
  std::vector<Warning> warnings_;
  std::unique_ptr<Session> session_;
};

// The arguments are copied, since other threads may change their objects meanwhile.
template <typename Result, typename... Arguments>
auto InTurn(Result (Session::*task)(Arguments...)) {
  return [task](Handle& handle, std::decay_t<Arguments>... arguments) -> nb::object {
    if constexpr (std::is_void_v<Result>) {
      handle.Run([&](Session& session) { (session.*task)(arguments...); });
      return nb::none();
    } else {
      Result result;
      handle.Run([&](Session& session) { result = (session.*task)(arguments...); });
      return ToPython(result);
    }
  };
}

nb::bytes Write(Handle& handle, Writing asked) {
  std::string text;
  handle.Run([&](Session& session) { text = session.Write(asked); });
  return nb::bytes(text.data(), text.size());
}

void DefineOptions(nb::module_& module) {
  nb::class_<LoadOptions>(module, "Loading")
      .def(nb::init())
      .def_rw("threads", &LoadOptions::threads)
      .def_rw("ignore_missing_imports", &LoadOptions::ignore_missing_imports)
      .def_rw("labels_only", &LoadOptions::labels_only)
      .def_rw("expand_macros", &LoadOptions::expand_macros)
      .def_rw("language", &LoadOptions::language);
  nb::class_<Explaining>(module, "Explaining")
      .def(nb::init<size_t, bool, bool, std::string, std::string>());
  nb::class_<Writing>(module, "Writing")
      .def(nb::init())
      .def_rw("path", &Writing::path)
      .def_rw("format", &Writing::format)
      .def_rw("reason", &Writing::reason)
      .def_rw("allow_equivalent", &Writing::allow_equivalent)
      .def_rw("ontology_iri", &Writing::ontology_iri)
      .def_rw("version_iri", &Writing::version_iri)
      .def_rw("keep_imports", &Writing::keep_imports)
      .def_rw("materialized", &Writing::materialized)
      .def_rw("annotate_inferred", &Writing::annotate_inferred)
      .def_rw("relax", &Writing::relax)
      .def_rw("definitions_only", &Writing::definitions_only)
      .def_rw("reduce", &Writing::reduce)
      .def_rw("ignore_subproperties", &Writing::ignore_subproperties)
      .def_rw("base_iris", &Writing::base_iris);
}

void DefineHandle(nb::module_& module) {
  nb::class_<Handle>(module, "Handle")
      .def(nb::init())
      .def_rw("timeout", &Handle::timeout)
      .def("load", &Handle::Load, nb::arg(), nb::arg().none(), nb::arg(), nb::arg(), nb::arg(),
           nb::arg())
      .def("close", &Handle::Close)
      .def("take_warnings", &Handle::TakeWarnings)
      .def("classify", InTurn(&Session::Classify))
      .def("classes", InTurn(&Session::Classes))
      .def("unsatisfiable", InTurn(&Session::Unsatisfiable))
      .def("superclasses", InTurn(&Session::Superclasses))
      .def("subclasses", InTurn(&Session::Subclasses))
      .def("equivalents", InTurn(&Session::Equivalents))
      .def("instances", InTurn(&Session::Instances))
      .def("types", InTurn(&Session::Types))
      .def("hierarchy", InTurn(&Session::Hierarchy))
      .def("relations", InTurn(&Session::Relations))
      .def("property_assertions", InTurn(&Session::PropertyAssertions))
      .def("is_consistent", InTurn(&Session::IsConsistent))
      .def("is_satisfiable", InTurn(&Session::IsSatisfiable))
      .def("entails", InTurn(&Session::Entails))
      .def("holds", InTurn(&Session::Holds))
      .def("derive", InTurn(&Session::Derive))
      .def("gaps", InTurn(&Session::Gaps))
      .def("explain", InTurn(&Session::Explain))
      .def("diagnose", InTurn(&Session::Diagnose))
      .def("edit", InTurn(&Session::Edit))
      .def("write", &Write);
}

}  // namespace
}  // namespace elsat::python

NB_MODULE(_core, module) {
  nb::set_leak_warnings(false);  // a daemon thread may hold a reasoner until the end
  nb::register_exception_translator(elsat::python::Translate);
  module.attr("version") = ELSAT_VERSION;
  elsat::python::DefineOptions(module);
  elsat::python::DefineHandle(module);
}

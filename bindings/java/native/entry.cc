// Offers the members of Session as the native methods of Native.java. No exception gets through.
#include <jni.h>
#include <malloc.h>

#include <array>
#include <new>
#include <stdexcept>
#include <string>
#include <type_traits>

#include "session.h"

namespace elsat::java {
namespace {

// How a type crosses the boundary: its type in JNI, its signature, and its conversions.
template <typename T>
struct Crossing;

template <typename T, typename Jni>
struct CastCrossing {
  using Type = Jni;
  static T In(JNIEnv* /*java*/, Type value) { return static_cast<T>(value); }
  static Type Out(JNIEnv* /*java*/, T value) { return static_cast<Type>(value); }
};
template <>
struct Crossing<bool> : CastCrossing<bool, jboolean> {
  static constexpr const char* kSignature = "Z";
};
template <>
struct Crossing<int32_t> : CastCrossing<int32_t, jint> {
  static constexpr const char* kSignature = "I";
};
template <>
struct Crossing<Direction> : CastCrossing<Direction, jint> {
  static constexpr const char* kSignature = "I";
};
template <>
struct Crossing<void> {
  using Type = void;
  static constexpr const char* kSignature = "V";
};

template <>
struct Crossing<Ints> {
  using Type = jintArray;
  static constexpr const char* kSignature = "[I";

  static Ints In(JNIEnv* java, Type array) {
    Ints values(java->GetArrayLength(array));
    java->GetIntArrayRegion(array, 0, static_cast<jsize>(values.size()), values.data());
    return values;
  }
  static Type Out(JNIEnv* java, const Ints& values) {
    const auto size = static_cast<jsize>(values.size());
    Type array = java->NewIntArray(size);
    if (array != nullptr) java->SetIntArrayRegion(array, 0, size, values.data());
    return array;
  }
};
template <>
struct Crossing<Session::Answer> : Crossing<Ints> {
  static Type Out(JNIEnv* java, const Session::Answer& answer) {
    return answer ? Crossing<Ints>::Out(java, *answer) : nullptr;
  }
};

// JNI's own strings are not UTF-8, so text crosses as bytes.
template <>
struct Crossing<std::string> {
  using Type = jbyteArray;
  static constexpr const char* kSignature = "[B";

  static std::string In(JNIEnv* java, Type array) {
    std::string text(java->GetArrayLength(array), '\0');
    java->GetByteArrayRegion(array, 0, static_cast<jsize>(text.size()),
                             reinterpret_cast<jbyte*>(text.data()));
    return text;
  }
  static Type Out(JNIEnv* java, const std::string& text) {
    const auto size = static_cast<jsize>(text.size());
    Type array = java->NewByteArray(size);
    if (array == nullptr) return nullptr;
    java->SetByteArrayRegion(array, 0, size, reinterpret_cast<const jbyte*>(text.data()));
    return array;
  }
};

void ThrowInJava(JNIEnv* java, const char* message) {
  jclass type = java->FindClass("org/semanticweb/owlapi/reasoner/ReasonerInternalException");
  if (type != nullptr) java->ThrowNew(type, message);
}

auto Guarded(JNIEnv* java, auto work) noexcept {
  try {
    return work();
  } catch (const std::bad_alloc&) {
    ThrowInJava(java, "elsat ran out of native memory");
  } catch (const std::exception& error) {
    ThrowInJava(java, error.what());
  } catch (...) {
    ThrowInJava(java, "elsat failed for an unknown reason");
  }
  return decltype(work())();
}

// A member as a static method, whose first argument is the address of the session.
template <auto kMember>
struct Method;

template <typename Result, typename... Arguments, Result (Session::*kMember)(Arguments...)>
struct Method<kMember> {
  static auto Call(JNIEnv* java, jclass /*type*/, jlong address,
                   typename Crossing<std::decay_t<Arguments>>::Type... arguments) {
    const auto call = [&] {
      auto* const session = reinterpret_cast<Session*>(address);
      return (session->*kMember)(Crossing<std::decay_t<Arguments>>::In(java, arguments)...);
    };
    if constexpr (std::is_void_v<Result>) {
      Guarded(java, call);
    } else {
      return Guarded(java, [&] { return Crossing<Result>::Out(java, call()); });
    }
  }

  static std::string Signature() {
    return (std::string("(J") + ... + Crossing<std::decay_t<Arguments>>::kSignature) + ")" +
           Crossing<Result>::kSignature;
  }
};

jlong Open(JNIEnv* java, jclass /*type*/, jbyteArray logic, jint threads) {
  return Guarded(java, [&] {
    return reinterpret_cast<jlong>(new Session(Crossing<std::string>::In(java, logic), threads));
  });
}

void Close(JNIEnv* /*java*/, jclass /*type*/, jlong address) {
  delete reinterpret_cast<Session*>(address);
  malloc_trim(0);  // or the C library keeps the pages
}

jint KindOf(JNIEnv* java, jclass /*type*/, jbyteArray name) {
  return Guarded(java, [&] {
    return static_cast<jint>(KindNamed(Crossing<std::string>::In(java, name)).value());
  });
}

struct Entry {
  std::string name;
  std::string signature;
  void* function;
};

template <auto kMember>
Entry Member(const char* name) {
  return {name, Method<kMember>::Signature(), reinterpret_cast<void*>(&Method<kMember>::Call)};
}

bool Register(JNIEnv* java) {
  std::array entries = {
      Entry{"open", "([BI)J", reinterpret_cast<void*>(&Open)},
      Entry{"close", "(J)V", reinterpret_cast<void*>(&Close)},
      Entry{"kindOf", "([B)I", reinterpret_cast<void*>(&KindOf)},
      Member<&Session::Cancel>("cancel"),
      Member<&Session::Progress>("progress"),
      Member<&Session::Resume>("resume"),
      Member<&Session::Read>("read"),
      Member<&Session::Edit>("edit"),
      Member<&Session::Gaps>("gaps"),
      Member<&Session::IsConsistent>("isConsistent"),
      Member<&Session::Classify>("classify"),
      Member<&Session::Realize>("realize"),
      Member<&Session::Relate>("relate"),
      Member<&Session::ClassifyProperties>("classifyProperties"),
      Member<&Session::Covers>("covers"),
      Member<&Session::Decide>("decide"),
      Member<&Session::LookUp>("lookUp"),
      Member<&Session::Relatives>("relatives"),
      Member<&Session::Types>("types"),
      Member<&Session::Instances>("instances"),
      Member<&Session::Values>("values"),
  };
  jclass type = java->FindClass("elsat/owlapi/Native");
  if (type == nullptr) return false;
  for (Entry& entry : entries) {
    const JNINativeMethod method{entry.name.data(), entry.signature.data(), entry.function};
    if (java->RegisterNatives(type, &method, 1) != JNI_OK) return false;
  }
  return true;
}

}  // namespace
}  // namespace elsat::java

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM* vm, void* /*reserved*/) {
  JNIEnv* java = nullptr;
  if (vm->GetEnv(reinterpret_cast<void**>(&java), JNI_VERSION_1_8) != JNI_OK) return JNI_ERR;
  const bool done = elsat::java::Guarded(java, [&] { return elsat::java::Register(java); });
  return done ? JNI_VERSION_1_8 : JNI_ERR;
}

// Signals inside the design, by name, through VPI. Only a build that was asked for them has any.
#pragma once

#include <map>
#include <string>
#include <vector>

#if WITH_INSIDE
#include "verilated_syms.h"
#include "verilated_vpi.h"
#endif

class Inside {
 public:
  static constexpr uint32_t noIndex = ~0u;

  // Inverts the bits of `mask` in a signal, or in a word of an array.
  // Returns its width and then its new value, or nothing if there is no such signal.
  std::vector<uint32_t> access(const std::string& name, uint32_t index, const std::vector<uint32_t>& mask) {
    std::vector<uint32_t> reply;
#if WITH_INSIDE
    vpiHandle& whole = handles[name];
    if (!whole) whole = vpi_handle_by_name(const_cast<char*>(name.c_str()), nullptr);
    const vpiHandle signal = whole && index != noIndex ? vpi_handle_by_index(whole, index) : whole;
    if (!signal) return reply;
    reply.push_back(vpi_get(vpiSize, signal));
    s_vpi_value value{vpiVectorVal};
    vpi_get_value(signal, &value);
    std::vector<s_vpi_vecval> words(value.value.vector, value.value.vector + (reply[0] + 31) / 32);
    for (size_t i = 0; i < words.size(); i++) reply.push_back(words[i].aval ^= i < mask.size() ? mask[i] : 0);
    value.value.vector = words.data();
    if (!mask.empty()) vpi_put_value(signal, &value, nullptr, vpiNoDelay);
    if (signal != whole) vpi_release_handle(signal);
#endif
    return reply;
  }

  // The letters of each signal's name, and a newline after it.
  std::vector<uint32_t> list() const {
    std::string names;
#if WITH_INSIDE
    for (const auto& scope : *Verilated::threadContextp()->scopeNameMap()) {
      if (!scope.second->varsp()) continue;
      for (const auto& signal : *scope.second->varsp()) names += std::string(scope.first) + "." + signal.first + "\n";
    }
#endif
    return {names.begin(), names.end()};
  }

 private:
#if WITH_INSIDE
  std::map<std::string, vpiHandle> handles;
#endif
};

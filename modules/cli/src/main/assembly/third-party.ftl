The libraries in lib/
=====================

These are the terms of other people's work. None of them is a licence for Upkeep itself.

notices/ holds every licence and notice file that the libraries' jars carry, a folder a jar.
texts/ holds the standard text of each licence named below. Where such a text leaves the
copyright holder open, it is the library's authors, whose site has their notice and the source.
Each jar is unchanged, and may be replaced by another build of the same library.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?join("; ")}
<#if library.organization?? && library.organization.name??>
  Authors: ${library.organization.name}
<#elseif library.developers?filter(each -> each.name??)?has_content>
  Authors: ${library.developers?filter(each -> each.name??)?map(each -> each.name)?join(", ")}
</#if>
<#if library.url??>
  Site:    ${library.url}
</#if>

</#list>
OR-Tools' native jar also holds builds of these, which its POM does not list:

  SCIP, Abseil                     Apache-2.0
  HiGHS, utf8_range                MIT
  CBC, CLP, Cgl, Osi, CoinUtils    Eclipse Public License
  Protocol Buffers, RE2            BSD-3-Clause
  zlib, bzip2                      Each its own permissive licence

The recipe of that build, with each part's source, is at https://github.com/google/or-tools.

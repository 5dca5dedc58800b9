@echo off
rem Runs Upkeep. It needs Java 17 or later, from JAVA_HOME or the PATH.
rem UPKEEP_OPTS adds JVM options, such as -Xmx8g; the default heap is half of the memory.
setlocal
set "UPKEEP_JAVA=java"
if defined JAVA_HOME set "UPKEEP_JAVA=%JAVA_HOME%\bin\java"
set "UPKEEP_JARS=%~dp0..\lib\*"
if defined UPKEEP_EXTENSIONS set "UPKEEP_JARS=%UPKEEP_JARS%;%UPKEEP_EXTENSIONS%"
"%UPKEEP_JAVA%" -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %UPKEEP_OPTS% -cp "%UPKEEP_JARS%" org.upkeep.cli.Main %*
exit /b %ERRORLEVEL%

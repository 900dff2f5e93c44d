@echo off
rem Starts Gnomon from the jars in ..\lib. It honours JAVA_HOME and JAVA_OPTS.
setlocal DisableDelayedExpansion

set "GNOMON_JAVA=java.exe"
if defined JAVA_HOME set "GNOMON_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%GNOMON_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo gnomon: "%GNOMON_JAVA%" was not found; install Java 17 or newer, or set JAVA_HOME to it 1>&2
exit /b 1

:run
rem The options are those of the Unix launcher, but for its class archive and huge pages.
set "GNOMON_OPTIONS=-XX:+IgnoreUnrecognizedVMOptions -XX:-PrintWarnings -Xlog:disable -XX:-UsePerfData"
set | findstr /r /c:"^J[A-Z_]*=.*-XX:+Use.*GC" >nul || set "GNOMON_OPTIONS=%GNOMON_OPTIONS% -XX:+UseParallelGC"
set "GNOMON_OPTIONS=%GNOMON_OPTIONS% --add-exports java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED"
if not "%~1"=="serve" set "GNOMON_OPTIONS=%GNOMON_OPTIONS% -XX:LoopUnrollLimit=0 -XX:FreqInlineSize=100 -XX:CompileCommand=quiet"
if not "%~1"=="serve" set "GNOMON_OPTIONS=%GNOMON_OPTIONS% -XX:CompileCommand=dontinline,dev/gnomon/internal/simd/Vector*.*(II)V"
"%GNOMON_JAVA%" %GNOMON_OPTIONS% %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.gnomon.cli.Main %*
exit /b %ERRORLEVEL%

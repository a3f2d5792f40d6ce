@echo off
rem Starts the game. See play --help.
setlocal
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
if exist "%~dp0runtime" set "BIN=%~dp0runtime\bin\"
"%BIN%java" --version > nul 2>&1
if errorlevel 1 (
  echo This game needs Java 17 or later. Install it, or set JAVA_HOME.
  pause
  exit /b 1
)

rem The first start lists the classes that it needs, and later ones share an archive of them.
set "CACHE=%LOCALAPPDATA%\Questwright\Cache\@NAME@"
mkdir "%CACHE%" 2> nul
set "SHARING=-XX:DumpLoadedClassList=%CACHE%\@BUILD@.list"
if exist "%CACHE%\@BUILD@.jsa" set "SHARING=-XX:SharedArchiveFile=%CACHE%\@BUILD@.jsa"

rem Without arguments, no console stays open.
set JAVA="%BIN%java"
if "%~1"=="" set JAVA=start "" "%BIN%javaw"
%JAVA% -XX:+IgnoreUnrecognizedVMOptions -Xms24m -XX:Tier4InvocationThreshold=60000 -XX:Tier4MinInvocationThreshold=8000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=500000 -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Dsun.misc.unsafe.memory.access=allow -Dsun.java2d.noddraw=true "%SHARING%" "-Dquestwright.classes=%CACHE%\@BUILD@" -jar "%~dp0lib\play.jar" %*

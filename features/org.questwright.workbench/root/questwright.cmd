@echo off
rem The questwright command. It runs on a flat class path, and starts OSGi only for the workbench.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0plugins\*;%~dp0dropins\*"
if defined QUESTWRIGHT_DROPINS set "JARS=%JARS%;%QUESTWRIGHT_DROPINS%\*"
rem JOGL needs the first two. The third keeps Java 24 and later from warning of libraries' use of Unsafe.
set "OPTIONS=--enable-native-access=ALL-UNNAMED --add-opens=java.desktop/sun.awt=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
"%JAVA%" -XX:+UseSerialGC %OPTIONS% -cp "%JARS%" org.questwright.cli.Main %*

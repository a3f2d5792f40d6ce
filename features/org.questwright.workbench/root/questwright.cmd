@echo off
rem The questwright command. It runs on a flat class path, and starts OSGi only for the workbench.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0plugins\*;%~dp0dropins\*"
if defined QUESTWRIGHT_DROPINS set "JARS=%JARS%;%QUESTWRIGHT_DROPINS%\*"
"%JAVA%" -XX:+UseSerialGC -cp "%JARS%" org.questwright.cli.Main %*

@echo off
rem The questwright command. It runs on a flat class path, and starts OSGi only for the workbench.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -cp "%~dp0plugins\*" org.questwright.cli.Main %*

@echo off
rem Runs an installed Permscape.
setlocal DisableDelayedExpansion

set "PERMSCAPE_JAVA=java.exe"
if defined JAVA_HOME set "PERMSCAPE_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%PERMSCAPE_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
>&2 echo error: "%PERMSCAPE_JAVA%" was not found; install Java, 17 or later, or correct JAVA_HOME
exit /b 1

:run
"%PERMSCAPE_JAVA%" %JAVA_OPTS% "-Dpermscape.home=%~dp0.." -jar "%~dp0..\lib\permscape.jar" %*
exit /b %ERRORLEVEL%

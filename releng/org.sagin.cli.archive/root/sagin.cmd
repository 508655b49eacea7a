@echo off
rem Runs SAGIN Studio's command line. Try: sagin --help
setlocal

set "java=java"
if defined JAVA_HOME (set "java=%JAVA_HOME%\bin\java.exe") else (where /q java || goto missing)
if defined JAVA_HOME if not exist "%java%" goto missing

"%java%" "@%~dp0conf\jvm.options" %JAVA_OPTS% "-Dsagin.home=%~dp0." -cp "%~dp0lib\*" org.sagin.cli.Main %*
exit /b %errorlevel%

:missing
echo error: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1

@echo off
rem Starts SAGIN Studio: sagin-studio [FILE.sagin] [Eclipse options, such as -data WORKSPACE]
setlocal

set "java=javaw"
if defined JAVA_HOME (set "java=%JAVA_HOME%\bin\javaw.exe") else (where /q javaw || goto missing)
if defined JAVA_HOME if not exist "%java%" goto missing

set "first=%~1"
set "scenario="
if defined first if not "%first:~0,1%"=="-" set "scenario=-scenario"

for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
start "SAGIN Studio" "%java%" -XX:MaxRAMPercentage=50 %JAVA_OPTS% -jar "%launcher%" %scenario% %*
exit /b 0

:missing
echo SAGIN Studio needs Java 17 or newer. Install it, or set JAVA_HOME. 1>&2
pause
exit /b 1

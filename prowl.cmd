@echo off
rem Runs Prowl. In a source tree, it first builds the jar if that is missing or older than its sources.
rem PROWL_OPTS holds options for Java, such as -Xmx8g.
setlocal
set "PROWL_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JAR=%PROWL_HOME%prowl.jar"
if not exist "%PROWL_HOME%pom.xml" goto run

set "JAR=%PROWL_HOME%target\prowl.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PROWL_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, models, parameters, gis-data, studies) | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo prowl: building; the first time takes a minute or so 1>&2
call mvn --batch-mode --quiet -f "%PROWL_HOME%pom.xml" -Dquick -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 1

:run
"%JAVA%" %PROWL_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%

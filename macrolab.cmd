@echo off
rem Builds Macrolab when the build is missing or stale, then runs it.
setlocal
set "MACROLAB_ROOT=%~dp0"
set "JAR=%~dp0target\macrolab.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
if not exist "%~dp0target\lib" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:MACROLAB_ROOT; $built = (Get-Item target\macrolab.jar).LastWriteTime; $sources = @(Get-Item pom.xml) + @(Get-ChildItem src\main, assets, presets, samples -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
    echo Macrolab needs Apache Maven to build itself, and cannot find mvn. 1>&2
    exit /b 1
)
echo Building Macrolab. The first build fetches its libraries, and takes under a minute on a fast connection. 1>&2
pushd "%~dp0"
if exist target\classes\presets rmdir /s /q target\classes\presets
call mvn --batch-mode --quiet -Dmaven.test.skip=true package 1>&2
set "BUILD=%ERRORLEVEL%"
if exist target\maven-status rmdir /s /q target\maven-status
popd
if not "%BUILD%"=="0" (
    echo The build failed; Maven's messages are above. 1>&2
    exit /b 1
)

:run
"%JAVA%" "@%~dp0installer\java.options" -jar "%JAR%" %*
exit /b %ERRORLEVEL%

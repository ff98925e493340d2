@echo off
rem Double-click to install or upgrade rcxl for this user. It needs no administrator rights.
setlocal
set "RECENT=import sys, venv; sys.exit(sys.version_info < (3, 11))"
set "PYTHON="
py -3 -c "%RECENT%" >nul 2>nul
if "%ERRORLEVEL%"=="0" set "PYTHON=py -3"
if defined PYTHON goto found
python -c "%RECENT%" >nul 2>nul
if "%ERRORLEVEL%"=="0" set "PYTHON=python"
if defined PYTHON goto found

echo rcxl needs Python 3.11 or later, and none was found.
echo Get it from https://www.python.org/downloads/windows/ and choose "Install Now".
echo You can untick "Use admin privileges". Then run this file again.
pause
exit /b 1

:found
%PYTHON% -I "%~dp0bootstrap.py" %*
set "STATUS=%ERRORLEVEL%"
pause
exit /b %STATUS%

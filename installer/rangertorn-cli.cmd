@echo off
rem The command line of the installed program. A batch file waits for it to end, which a prompt would not.
setlocal
rem Its output is UTF-8, so the console's code page is changed for as long as it runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "codePage=%%p"
chcp 65001 >nul <nul
"%~dp0Rangertorn.exe" --log-level=3 --cli -- %*
set "status=%errorlevel%"
if defined codePage chcp %codePage% >nul <nul
exit /b %status%

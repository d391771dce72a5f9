@echo off
rem Runs ILR Lab. JAVA_HOME chooses the JDK, and ILR_JAVA_OPTS passes options to it.
setlocal DisableDelayedExpansion
set "ILR_JAVA=java"
if defined JAVA_HOME set "ILR_JAVA=%JAVA_HOME%\bin\java"
"%ILR_JAVA%" -XX:MaxNewSize=64m "@%~dp0jit.options" -Dfile.encoding=UTF-8 -Dilr.terminal=true %ILR_JAVA_OPTS% -jar "%~dp0..\ilr.jar" %*
exit /b %errorlevel%

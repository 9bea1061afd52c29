@echo off
rem Runs the sofi command. JAVA_HOME chooses the Java, and JAVA_OPTS holds options for it (-Xmx8g).
setlocal
set "SOFI_JAVA=java"
if defined JAVA_HOME set "SOFI_JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "SOFI_JAVA=%~dp0..\runtime\bin\java"
"%SOFI_JAVA%" "@%~dp0jvm.options" --enable-native-access=ALL-UNNAMED "-Dsofi.plugins=%~dp0..\plugins" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.sofi.cli.Main %*
exit /b %ERRORLEVEL%

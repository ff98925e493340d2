' Starts one Python server and keeps it. Only the user's own config says which Python that is:
' nothing here looks at a workbook, its folder or its sheets.
Option Explicit
Option Private Module

#If Win64 Then
    Private Const DLL_NAME As String = "xlwings64-${xlwings_version}.dll"
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-${xlwings_version}.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal activation As Long) As Long
#Else
    Private Const DLL_NAME As String = "xlwings32-${xlwings_version}.dll"
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-${xlwings_version}.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal activation As Long) As Long
#End If
' The W forms, because a profile's path may have letters outside the system's code page.
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr
Private Declare PtrSafe Function GetCurrentDirectoryW Lib "kernel32" (ByVal size As Long, ByVal buffer As LongPtr) As Long
Private Declare PtrSafe Function SetCurrentDirectoryW Lib "kernel32" (ByVal folder As LongPtr) As Long
Private Declare PtrSafe Function ExpandEnvironmentStringsW Lib "kernel32" (ByVal source As LongPtr, ByVal buffer As LongPtr, ByVal size As Long) As Long
Private Declare PtrSafe Function GetPrivateProfileStringW Lib "kernel32" (ByVal section As LongPtr, ByVal key As LongPtr, ByVal fallback As LongPtr, ByVal buffer As LongPtr, ByVal size As Long, ByVal fileName As LongPtr) As Long

Private Const CONFIG_FILE As String = "${config_file}"
Private Const SERVER_COMMAND As String = "${server_command}"
Private Const BUFFER_SIZE As Long = 2048

Private Function Setting(ByVal key As String) As String
    Dim path As String, found As String, written As Long
    path = String$(BUFFER_SIZE, vbNullChar)
    ExpandEnvironmentStringsW StrPtr(CONFIG_FILE), StrPtr(path), BUFFER_SIZE
    found = String$(BUFFER_SIZE, vbNullChar)
    written = GetPrivateProfileStringW(StrPtr("rcxl"), StrPtr(key), 0, StrPtr(found), BUFFER_SIZE, StrPtr(path))
    If written = 0 Then Err.Raise vbObjectError + 1, , "The file " & CONFIG_FILE & " is missing or has no " & key & "."
    Setting = Left$(found, written)
End Function

' Returns the running server, starting it if need be. Raises an error if it cannot.
Public Function StartServer() As Object
    Dim dllPath As String, pythonFolder As String, previous As String
    Dim result As Variant, status As Long
    dllPath = Setting("dll_folder") & "\" & DLL_NAME
    If LoadLibraryW(StrPtr(dllPath)) = 0 Then Err.Raise vbObjectError + 2, , "The file " & dllPath & " cannot be loaded."

    ' The DLL takes its command in the system's code page. Starting Python from inside its own
    ' folder keeps the profile's path out of that command.
    pythonFolder = Setting("python_folder")
    previous = String$(BUFFER_SIZE, vbNullChar)
    GetCurrentDirectoryW BUFFER_SIZE, StrPtr(previous)
    If SetCurrentDirectoryW(StrPtr(pythonFolder)) = 0 Then Err.Raise vbObjectError + 3, , "The folder " & pythonFolder & " is missing."
    status = XLPyDLLActivateAuto(result, SERVER_COMMAND, 1)
    SetCurrentDirectoryW StrPtr(previous)
    If status <> 0 Then Err.Raise vbObjectError + 4, , CStr(result)
    Set StartServer = result
End Function

' Carries a call to Python and its answer back.
Option Explicit
Option Private Module

Private server As Object
Private startFailed As Boolean

' An argument as Python is to get it: plain values, so that it never calls back into Excel.
Public Function Plain(Optional argument As Variant) As Variant
    If IsMissing(argument) Then
        Plain = Empty
    ElseIf Not IsObject(argument) Then
        Plain = argument
    ElseIf argument.Areas.Count > 1 Then
        Plain = CVErr(2015)
    Else
        Plain = argument.Value2
        ' Value2 gives a date as a number, which could pass for a size.
        If VarType(Plain) = vbDouble Then
            If VarType(argument.Value) = vbDate Then Plain = argument.Value
        End If
    End If
End Function

Public Function CallFunction(ByVal functionName As String, arguments As Variant) As Variant
    On Error GoTo failed
    CallFunction = WithErrors(CallPython("rcxl_udfs.excel", functionName, arguments))
    Exit Function
failed:
    CallFunction = CVErr(2015)
End Function

Public Function CallPython(ByVal moduleName As String, ByVal functionName As String, arguments As Variant) As Variant
    If Not server Is Nothing Then
        On Error Resume Next
        CallPython = server.CallUDF(moduleName, functionName, arguments, Empty, Empty)
        If Err.Number = 0 Then Exit Function
        On Error GoTo 0
    End If
    ' The first call, or the server has gone: connect, and try once more.
    Connect
    CallPython = server.CallUDF(moduleName, functionName, arguments, Empty, Empty)
End Function

' After a failed start, cells give up at once. A button on the ribbon tries again.
Public Sub AllowRetry()
    startFailed = False
End Sub

Public Function HasGivenUp() As Boolean
    HasGivenUp = startFailed
End Function

Private Sub Connect()
    Set server = Nothing
    If Not startFailed Then
        On Error Resume Next
        Set server = StartServer()
        If Err.Number <> 0 Then
            startFailed = True
            Tell "rcxl cannot start Python, so its functions show #VALUE!." & vbLf & vbLf & _
                 "Close Excel and run install-rcxl.cmd again. The command rcxl doctor names the broken link." & _
                 vbLf & vbLf & Err.Description
        End If
        On Error GoTo 0
    End If
    If startFailed Then Err.Raise vbObjectError + 5, , "Python is not running."
End Sub

Public Sub Tell(ByVal message As String)
    MsgBox message, vbInformation, "rcxl"
End Sub

' Python sends an error value as a Long, and every real number as a Double.
Private Function WithErrors(ByVal result As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(result) Then
        If VarType(result) = vbLong Then result = CVErr(result)
    ElseIf IsGrid(result) Then
        For i = LBound(result, 1) To UBound(result, 1)
            For j = LBound(result, 2) To UBound(result, 2)
                If VarType(result(i, j)) = vbLong Then result(i, j) = CVErr(result(i, j))
            Next j
        Next i
    Else
        For i = LBound(result) To UBound(result)
            If VarType(result(i)) = vbLong Then result(i) = CVErr(result(i))
        Next i
    End If
    WithErrors = result
End Function

Private Function IsGrid(values As Variant) As Boolean
    On Error Resume Next ' a single row has no second dimension, and leaves the answer False
    IsGrid = UBound(values, 2) >= LBound(values, 2)
    Err.Clear
End Function

' The source is ASCII, so that it reads the same in every code page: {00B2} stands for a character.
Public Function Decoded(ByVal coded As String) As String
    Dim at As Long
    at = InStr(coded, "{")
    Do While at > 0
        coded = Left$(coded, at - 1) & ChrW(CLng("&H" & Mid$(coded, at + 1, 4))) & Mid$(coded, at + 6)
        at = InStr(at + 1, coded, "{")
    Loop
    Decoded = coded
End Function

' The buttons of the rcxl tab.
Option Explicit

Private Const COMMANDS As String = "rcxl_udfs.ribbon"

Public Sub RcxlButton(control As Object)
    AllowRetry
    On Error GoTo failed
    If control.Tag = "help" Then
        ShowHelp
    ElseIf Left$(control.Tag, 4) = "new " Then
        NewFromTemplate Split(control.Tag, " ")(1), Split(control.Tag, " ")(2)
    ElseIf ActiveWorkbook Is Nothing Then
        Tell "Open a workbook first."
    ElseIf control.Tag = "explain" Then
        Explain ActiveCell
    Else
        Tell Repair(ActiveWorkbook)
    End If
    Exit Sub
failed:
    If Not HasGivenUp() Then Tell "That did not work: " & Err.Description
End Sub

Private Sub NewFromTemplate(ByVal template As String, ByVal lang As String)
    Dim path As Variant, problem As String
    path = Application.GetSaveAsFilename(template & ".xlsx", "Excel Workbook (*.xlsx), *.xlsx")
    If VarType(path) <> vbString Then Exit Sub
    problem = CallPython(COMMANDS, "new_template", Array(template, lang, path))
    If problem <> "" Then
        Tell problem
    Else
        ' Entering the calls again binds them to this add-in, whatever Excel made of the file.
        Repair Workbooks.Open(path)
    End If
End Sub

' Help on the selected cell's function, if it has one, and then the whole list.
Private Sub ShowHelp()
    Dim functionName As String, parts As Variant, sheet As Object, nextRow As Long
    If Not ActiveCell Is Nothing Then
        parts = CallPython(COMMANDS, "call_parts", Array("" & ActiveCell.Formula, 1#))
        functionName = parts(LBound(parts))
    End If
    Set sheet = Workbooks.Add().Worksheets(1)
    nextRow = 1
    If functionName <> "" Then nextRow = WriteTable(sheet, 1, CallFunction("RC_HELP", Array(functionName)))
    WriteTable sheet, nextRow, CallFunction("RC_HELP", Array(Empty))
    sheet.Parent.Saved = True
End Sub

' The reason and the working of each call in a cell, in a new workbook.
Public Sub Explain(cell As Object)
    Dim parts As Variant, values() As Variant, i As Long, number As Long
    Dim sheet As Object, nextRow As Long, steps As Variant, reason As Variant
    nextRow = 1
    Do
        number = number + 1
        parts = CallPython(COMMANDS, "call_parts", Array("" & cell.Formula, CDbl(number)))
        If parts(0) = "" Then Exit Do
        ReDim values(0 To UBound(parts) - 1)
        values(0) = parts(0)
        For i = 1 To UBound(values)
            If parts(i) <> "" Then values(i) = Plain(cell.Worksheet.Evaluate(parts(i)))
        Next i
        reason = CallFunction("RC_WHY", values)
        steps = CallFunction("RC_STEPS", values)
        If sheet Is Nothing Then Set sheet = Workbooks.Add().Worksheets(1)
        nextRow = WriteTable(sheet, nextRow, parts(0)) - 1
        nextRow = WriteTable(sheet, nextRow, reason)
        If IsArray(steps) Then nextRow = WriteTable(sheet, nextRow, steps)
    Loop
    If sheet Is Nothing Then
        Tell "The selected cell has no rcxl function."
    Else
        sheet.Parent.Saved = True
    End If
End Sub

' Writes a value or a table as text cells, so that none becomes a formula. Returns the next free row.
Private Function WriteTable(sheet As Object, ByVal topRow As Long, content As Variant) As Long
    Dim rowCount As Long, columnCount As Long, target As Object
    rowCount = 1
    columnCount = 1
    If IsArray(content) Then
        columnCount = UBound(content) - LBound(content) + 1
        On Error Resume Next
        columnCount = UBound(content, 2) - LBound(content, 2) + 1
        If Err.Number = 0 Then rowCount = UBound(content, 1) - LBound(content, 1) + 1
        On Error GoTo 0
    End If
    Set target = sheet.Cells(topRow, 1).Resize(rowCount, columnCount)
    target.NumberFormat = "@"
    target.Value = content
    If columnCount > 1 Then target.Columns.AutoFit
    WriteTable = topRow + rowCount + 1
End Function

' Enters each of our calls again without its add-in path. No other cell is written to.
Public Function Repair(book As Object) As String
    Dim sheet As Object, formulas As Object, cell As Object
    Dim mended As Long, refused As String, calculation As Long
    calculation = Application.Calculation
    Application.Calculation = -4135 ' manual, or each cell would recalculate the book
    On Error GoTo finish
    For Each sheet In book.Worksheets
        Set formulas = FormulaCells(sheet)
        If Not formulas Is Nothing Then
            For Each cell In formulas.Cells
                Select Case RepairCell(cell)
                    Case 1: mended = mended + 1
                    Case -1: If Len(refused) < 300 Then refused = refused & " " & sheet.Name & "!" & cell.Address(False, False)
                End Select
            Next cell
        End If
    Next sheet
    Repair = mended & " formulas were entered again."
    If refused <> "" Then Repair = Repair & vbLf & "These are protected or too long; enter them by hand:" & refused
finish:
    Application.Calculation = calculation
    If Repair = "" Then Err.Raise vbObjectError + 6, , "the repair stopped after " & mended & " formulas."
End Function

Private Function FormulaCells(sheet As Object) As Object
    On Error Resume Next ' SpecialCells raises an error when there are none
    Set FormulaCells = sheet.Cells.SpecialCells(-4123)
    Err.Clear
End Function

' 1 if the cell was entered again, 0 if it is not ours, and -1 if Excel refused.
Private Function RepairCell(cell As Object) As Long
    Dim typed As String, mended As String, hasSpills As Boolean
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Function
    End If
    ' Formula2 keeps a formula's meaning where Excel has dynamic arrays; older versions lack it.
    On Error Resume Next
    typed = cell.Formula2
    hasSpills = (Err.Number = 0)
    On Error GoTo 0
    If Not hasSpills Then typed = cell.Formula
    If InStr(typed, "_") = 0 Then Exit Function ' every name of ours has one
    mended = CallPython(COMMANDS, "repaired", Array(typed))
    If mended = "" Then Exit Function
    On Error Resume Next
    If cell.HasArray Then
        cell.CurrentArray.FormulaArray = mended
    ElseIf hasSpills Then
        cell.Formula2 = mended
    Else
        cell.Formula = mended
    End If
    If Err.Number = 0 Then RepairCell = 1 Else RepairCell = -1
    Err.Clear
End Function

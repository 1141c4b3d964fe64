<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>8d0c36ef-259a-4876-be1b-1cefbb3e3e1a</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>wcm-word-addin</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="WCM for Word">
    <Override Locale="de-DE" Value="WCM für Word"/>
  </DisplayName>
  <Description DefaultValue="Check documents of Livelink WCM Server out and in, submit them, and read their history.">
    <Override Locale="de-DE" Value="Dokumente aus Livelink WCM Server auschecken, einchecken, zur Prüfung vorlegen und ihren Verlauf anzeigen."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Document">
        <DesktopFormFactor>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Wcm.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Pane.Icon16"/>
                  <bt:Image size="32" resid="Pane.Icon32"/>
                  <bt:Image size="80" resid="Pane.Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="Wcm.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Pane.Icon16"/>
                    <bt:Image size="32" resid="Pane.Icon32"/>
                    <bt:Image size="80" resid="Pane.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Office.AutoShowTaskpaneWithDocument</TaskpaneId>
                    <SourceLocation resid="Pane.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Wcm.CheckIn">
                  <Label resid="CheckIn.Label"/>
                  <Supertip>
                    <Title resid="CheckIn.Label"/>
                    <Description resid="CheckIn.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="CheckIn.Icon16"/>
                    <bt:Image size="32" resid="CheckIn.Icon32"/>
                    <bt:Image size="80" resid="CheckIn.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Office.AutoShowTaskpaneWithDocument</TaskpaneId>
                    <SourceLocation resid="CheckIn.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Wcm.History">
                  <Label resid="History.Label"/>
                  <Supertip>
                    <Title resid="History.Label"/>
                    <Description resid="History.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="History.Icon16"/>
                    <bt:Image size="32" resid="History.Icon32"/>
                    <bt:Image size="80" resid="History.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Office.AutoShowTaskpaneWithDocument</TaskpaneId>
                    <SourceLocation resid="History.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Pane.Icon16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Pane.Icon32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Pane.Icon80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="CheckIn.Icon16" DefaultValue="https://localhost:3000/assets/check-in-16.png"/>
        <bt:Image id="CheckIn.Icon32" DefaultValue="https://localhost:3000/assets/check-in-32.png"/>
        <bt:Image id="CheckIn.Icon80" DefaultValue="https://localhost:3000/assets/check-in-80.png"/>
        <bt:Image id="History.Icon16" DefaultValue="https://localhost:3000/assets/history-16.png"/>
        <bt:Image id="History.Icon32" DefaultValue="https://localhost:3000/assets/history-32.png"/>
        <bt:Image id="History.Icon80" DefaultValue="https://localhost:3000/assets/history-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="CheckIn.Url" DefaultValue="https://localhost:3000/taskpane.html?view=check-in"/>
        <bt:Url id="History.Url" DefaultValue="https://localhost:3000/taskpane.html?view=history"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Group.Label" DefaultValue="WCM"/>
        <bt:String id="Pane.Label" DefaultValue="Open WCM">
          <bt:Override Locale="de-DE" Value="WCM öffnen"/>
        </bt:String>
        <bt:String id="CheckIn.Label" DefaultValue="Check in">
          <bt:Override Locale="de-DE" Value="Einchecken"/>
        </bt:String>
        <bt:String id="History.Label" DefaultValue="History">
          <bt:Override Locale="de-DE" Value="Verlauf"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Pane.Tip" DefaultValue="Find, check out and submit documents of your website.">
          <bt:Override Locale="de-DE" Value="Dokumente Ihrer Website suchen, auschecken und zur Prüfung vorlegen."/>
        </bt:String>
        <bt:String id="CheckIn.Tip" DefaultValue="Check this document in, with a remark.">
          <bt:Override Locale="de-DE" Value="Dieses Dokument mit einer Bemerkung einchecken."/>
        </bt:String>
        <bt:String id="History.Tip" DefaultValue="Show the versions and the log of this document.">
          <bt:Override Locale="de-DE" Value="Versionen und Protokoll dieses Dokuments anzeigen."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>

<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <property name="localeLanguage" value="en"/>
  <property name="fileExtensions" value="java"/>

  <!-- Tests are documented by their names. -->
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/](src_test|org\.floc[\w.]*\.tests)[\\/]"/>
    <property name="checks" value="JavadocPackage|MissingJavadocType"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/](src_test|org\.floc[\w.]*\.tests|codegen)[\\/]"/>
    <property name="id" value="product"/>
  </module>
  <!-- A plan without dates starts today, and the welcome page tells the user's own time. -->
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/](reading[\\/]Site|WelcomePage|\w+Test)\.java$"/>
    <property name="id" value="zone"/>
  </module>
  <!-- This record keeps the constructor with which it was released. -->
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/]KineticModel\.java$"/>
    <property name="checks" value="ParameterNumber"/>
  </module>
  <!-- Eclipse NLS fills public static fields that are named like their keys. -->
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/]Messages\.java$"/>
    <property name="checks" value="VisibilityModifier|StaticVariableName"/>
  </module>

  <module name="FileLength"><property name="max" value="400"/></module>
  <module name="LineLength"><property name="max" value="120"/></module>
  <module name="FileTabCharacter"/>
  <module name="NewlineAtEndOfFile"/>
  <module name="JavadocPackage"/>
  <module name="RegexpSingleline">
    <property name="format" value="[ \t]+$"/>
    <property name="message" value="Line ends in white space."/>
  </module>

  <module name="TreeWalker">
    <!-- Imports -->
    <module name="AvoidStarImport"/>
    <module name="IllegalImport"/>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>

    <!-- Names -->
    <module name="ConstantName"/>
    <module name="LambdaParameterName"/>
    <module name="LocalFinalVariableName"/>
    <module name="LocalVariableName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="OuterTypeFilename"/>
    <module name="PackageDeclaration"/>
    <module name="PackageName"><property name="format" value="^[a-z]+(\.[a-z][a-z0-9]*)*$"/></module>
    <module name="ParameterName"/>
    <module name="PatternVariableName"/>
    <module name="RecordComponentName"/>
    <module name="StaticVariableName"/>
    <module name="TypeName"/>

    <!-- Braces and white space -->
    <module name="NeedBraces"/>
    <module name="RightCurly"/>
    <module name="EmptyForIteratorPad"/>
    <module name="GenericWhitespace"/>
    <module name="MethodParamPad"/>
    <module name="NoWhitespaceBefore"/>
    <module name="OneStatementPerLine"/>
    <module name="ParenPad"/>
    <module name="TypecastParenPad"/>
    <module name="WhitespaceAfter"/>
    <module name="WhitespaceAround">
      <property name="allowEmptyConstructors" value="true"/>
      <property name="allowEmptyLambdas" value="true"/>
      <property name="allowEmptyMethods" value="true"/>
      <property name="allowEmptyTypes" value="true"/>
    </module>

    <!-- Comments -->
    <module name="InvalidJavadocPosition"/>
    <module name="MissingJavadocType"/>
    <module name="TodoComment"><property name="format" value="\b(TODO|FIXME|XXX)\b"/></module>

    <!-- Likely faults -->
    <module name="CovariantEquals"/>
    <module name="EmptyCatchBlock"><property name="commentFormat" value="(?!)"/></module>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="NoFinalizer"/>
    <module name="StringLiteralEquality"/>

    <!-- What would make a result depend on the machine, or a file on a save that ends well -->
    <module name="Regexp">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|String::to(Lower|Upper)Case|\.toFormatter\(\)|\.getBytes\(\)|defaultCharset"/>
      <property name="illegalPattern" value="true"/>
      <property name="message" value="State the locale or the charset"/>
    </module>
    <module name="Regexp">
      <property name="id" value="product"/>
      <property name="format" value="(String\.format|\.printf)\((?!\s*Locale\.)|([^&quot;]|&quot;&quot;&quot;|%[^a-zA-Z&quot;]*[defgEGS].*&quot;)\.formatted\(|\b(Number|Decimal|Message|SimpleDate)Format\b"/>
      <property name="illegalPattern" value="true"/>
      <property name="message" value="Write numbers with Numbers, or with String.format and Locale.ROOT"/>
    </module>
    <module name="Regexp">
      <property name="id" value="zone"/>
      <property name="format" value="systemDefault|TimeZone\.getDefault|Calendar\.getInstance|(Date|Time|Year|Month|MonthDay)\.now\("/>
      <property name="illegalPattern" value="true"/>
      <property name="message" value="A plant has its own clock: use no time zone, and not the date of today"/>
    </module>
    <module name="Regexp">
      <property name="id" value="product"/>
      <property name="format" value="\bFiles\.(write|writeString|newOutputStream|newBufferedWriter)\(|\b(FileOutputStream|FileWriter|RandomAccessFile)\("/>
      <property name="illegalPattern" value="true"/>
      <property name="message" value="Write files through AtomicFile"/>
    </module>

    <!-- Design -->
    <module name="ArrayTypeStyle"/>
    <module name="FinalClass"/>
    <module name="ModifierOrder"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="UpperEll"/>
    <module name="VisibilityModifier">
      <property name="packageAllowed" value="true"/>
      <property name="protectedAllowed" value="true"/>
    </module>

    <!-- Size -->
    <module name="CyclomaticComplexity">
      <property name="max" value="20"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="MethodLength">
      <property name="max" value="80"/>
      <property name="countEmpty" value="false"/>
    </module>
    <module name="NestedForDepth"><property name="max" value="3"/></module>
    <module name="NestedIfDepth"><property name="max" value="3"/></module>
    <module name="ParameterNumber">
      <property name="max" value="9"/>
      <property name="ignoreOverriddenMethods" value="true"/>
    </module>
  </module>
</module>

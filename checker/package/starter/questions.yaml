# What `seischeck init` asks, by the end of the key's path. {of} is the structure, boring or table that it is about.
# Choices and units come from the manifest's schema; `labels` puts the choices into words.
data_file: {text: The folder holds several revisions of the workbook. Which is to be checked?}
file: {text: "The folder holds several revisions of {of}. Which is to be checked?"}
revision: {text: What is the number of the revision that is to be checked?}
project.name: {text: Name on the report}
project.applicant: {text: Applicant}
project.document: {text: Document number}
project.purpose: {text: Purpose of the calculation}
rulesets: {text: Criteria}
set: {text: "Which set is {of} in?"}
spectra.pga_g: {text: "To which peak ground acceleration is {of} scaled?"}
application:
  text: What kind of application is this?
  labels:
    dc: Design certification
    col-dc: Combined licence that references a certified design
    col-esp-dc: Combined licence that references an early site permit and a certified design
    col-esp: Combined licence that references an early site permit
    col: Combined licence that references neither
    cp: Construction permit
    ol: Operating licence
scope: {text: "The files hold nothing on {of}. To check the other topics only, list them; the verdict then says so."}
design_category: {text: What is the seismic design category of ASCE 43-05?}
limit_state: {text: What is the limit state of ASCE 43-05?}
sse.horizontal: {text: "Which is the horizontal design spectrum?"}
sse.vertical: {text: "Which is the vertical design spectrum?"}
damping_pct: {text: "Which dampings does the analysis use? List them all, as in 2, 5, 7."}
fraction_of_sse: {text: "What fraction of the SSE is the OBE, such as 0.33?"}
analysed: {text: Is the plant analysed for the OBE?}
approach: {text: Which approach of SRP 3.7.1 II.1.B do the time histories follow?}
component:
  text: Which component is {of}?
  labels: {h1: Horizontal 1, h2: Horizontal 2, v: Vertical}
class:
  text: In which region, and on what ground, is the site?
  labels:
    ceus-rock: Central or eastern United States, rock
    ceus-soil: Central or eastern United States, soil
    wus-rock: Western United States, rock
    wus-soil: Western United States, soil
same_elevation: {text: Are the GMRS and the design spectra defined at the same elevation?}
structures.name: {text: Which structure do the tables that name none belong to?}
location: {text: "Which location is {of} for?"}
foundation_spectrum.sheet: {text: "Which sheet holds the design motion at the foundation level of {of}?"}
foundation_spectrum.file: {text: "Which file holds the design motion at the foundation level of {of}?"}
embedment_depth: {text: "How deep is the foundation of {of} embedded?"}
soil_depth: {text: "How deep is the soil over bedrock at {of}?"}
layering: {text: "How is the soil layered under {of}? Say it in a few words."}
groundwater_elevation: {text: "What is the design groundwater elevation at {of}?"}
foundation_dimensions: {text: "What are the length and width of the foundation of {of}?"}
structure_height: {text: "What is the total height of {of}?"}
ground_motion: {text: "Which ground motion are the capacities given in, such as PGA?"}
hazard_curve.sheet: {text: Which sheet holds the mean hazard curve?}
hazard_curve.file: {text: Which file holds the mean hazard curve?}
design_level_g: {text: "What is the design earthquake, in the same terms as the capacities?"}
core-damage: {text: "Which failures damage the core? Join names by & (and) and | (or)."}
pga_g: {text: What is the design earthquake's peak acceleration at the ground surface?}
magnitude: {text: What is the design earthquake's moment magnitude?}
groundwater_depth.field: {text: "How deep was the water table at {of} during drilling?"}
groundwater_depth.design: {text: "How deep is the water table at {of} during the design earthquake?"}
hammer_energy_pct: {text: "What was the hammer's energy ratio at {of}?"}
layers.sheet: {text: "Which sheet holds the layers of {of}, with their depths and unit weights?"}
layers.file: {text: "Which file holds the layers of {of}, with their depths and unit weights?"}
units: {text: "What is the unit of {of}? The file states none."}
time_step_s: {text: "What is the time step of {of}? The file states none."}
abscissa: {text: "Does the first column of {of} hold frequencies or periods?"}
column: {text: "Which column of {of} holds the record? Give its number, or all if it runs across the lines."}
frequency_hz: {text: "Which oscillator frequency is the hazard curve {of} for? Give 100 for the PGA."}
investigation_time_yr: {text: "In how many years are the probabilities of {of} reckoned?"}
site: {text: "Which site of {of} is this one? Give its name or number."}
columns:
  text: "{of} What do the words mean? Write them as in {Soft: lower, Envelope: ignore}."

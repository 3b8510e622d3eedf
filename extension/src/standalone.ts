import "../style/live.css";
